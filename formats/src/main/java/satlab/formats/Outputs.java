package satlab.formats;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apiguardian.api.API;

/** The one way in which a command writes a file for its user. */
@API(status = API.Status.STABLE)
public final class Outputs {
    private Outputs() {}

    /** What a file is to hold. */
    public interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes text as UTF-8, as {@link #write(Path, Contents)} does. */
    public static void write(Path file, String text) throws IOException {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * Writes a file whole or not at all. The contents stream into a new file beside it, which then takes its name, so
     * a failure or Ctrl-C leaves an earlier file as it was, and nothing else behind.
     *
     * <p>A symbolic link is followed and stays a link. An earlier file keeps its permissions; its other hard links keep
     * the old contents. A device or a pipe, such as {@code /dev/stdout}, is written directly. A file that cannot be
     * replaced, because its folder is read-only or it is a mount point, is overwritten once the contents are complete.
     *
     * @param contents may close the stream, and need not
     * @throws java.nio.file.FileSystemException naming {@code file}, if it could not be written
     */
    public static void write(Path file, Contents contents) throws IOException {
        new Destination(file).write(contents);
    }

    /** Deletes what unfinished writes have made. The JVM does so when it exits, but not when it is halted. */
    public static void discardUnfinished() {
        Destination.discardUnfinished();
    }

    /** Tells whether a write failed only because the reader of a pipe has had enough, as {@code head} does. */
    public static boolean isClosedPipe(IOException failure) {
        String reason = Text.reason(failure);
        if (File.separatorChar == '\\') {
            return reason.contains("pipe");
        }
        // The JDK gives no error number, and its words are in the user's language. So we provoke them, and compare.
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException closed) {
            return reason.equals(closed.getMessage());
        }
    }

    /**
     * Refuses, before any work is done, an output that cannot be written or that is the input under any name.
     *
     * @param flag the option that named the output, for the message
     * @param output null if the option was not given
     * @param input {@code -} for standard input, or null if there is none
     */
    public static void check(String flag, Path output, Path input) {
        if (output == null) {
            return;
        }
        if (input != null && isSame(output, Input.isStandardInput(input) ? Path.of("/dev/stdin") : input)) {
            throw new BadInput(flag + " " + output + " would overwrite the input; choose another name");
        }
        if (Input.isStandardInput(output) || Files.isDirectory(output)) {
            throw new BadInput(flag + " needs the name of a file, which " + output + " is not");
        }
        Path folder = output.toAbsolutePath().getParent();
        if (!Files.isDirectory(folder)) {
            throw new BadInput(flag + " " + output + ": there is no folder " + folder);
        }
        if (!Files.isWritable(Files.exists(output) ? output : folder)) {
            throw new BadInput(flag + " " + output + ": permission denied");
        }
    }

    /** Resolves the links in a path whose end need not exist yet, to tell whether two outputs overlap. */
    public static Path real(Path path) throws IOException {
        Path absolute = path.toAbsolutePath();
        return Files.exists(absolute) || absolute.getParent() == null
                ? absolute.toRealPath()
                : real(absolute.getParent()).resolve(absolute.getFileName()).normalize();
    }

    private static boolean isSame(Path output, Path input) {
        try {
            return Files.isRegularFile(input) && Files.isSameFile(output, input);
        } catch (IOException e) {
            return false;
        }
    }
}
