package satlab.grader.worker;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;

/** One end of the pipes to a worker. It reads only the grader's own records, within limits. */
final class Channel {
    private static final ObjectInputFilter RECORDS = ObjectInputFilter.Config.createFilter(
            "maxdepth=20;maxbytes=100000000;maxarray=20000000;satlab.grader.**;java.util.*;java.lang.*;!*");

    private final InputStream in;
    private final OutputStream out;

    Channel(InputStream in, OutputStream out) {
        this.in = new BufferedInputStream(in);
        this.out = new BufferedOutputStream(out);
    }

    synchronized void send(Message message) throws IOException {
        ObjectOutputStream objects = new ObjectOutputStream(out);
        objects.writeObject(message);
        objects.flush();
    }

    Message receive() throws IOException {
        ObjectInputStream objects = new ObjectInputStream(in);
        objects.setObjectInputFilter(RECORDS);
        try {
            return (Message) objects.readObject();
        } catch (ClassNotFoundException | ClassCastException e) {
            throw new IOException(e);
        }
    }
}
