package satlab.grader.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;

/** A running {@code satlab review}, and the requests that its page makes. */
final class Session implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final URI address;
    private final Runnable stop;

    record Reply(int status, String head, String body) {}

    Session(Path marks, String marker, String... flags) throws IOException {
        ReviewCommand command = new ReviewCommand();
        new CommandLine(command)
                .setErr(new PrintWriter(Writer.nullWriter()))
                .parseArgs(Stream.concat(Stream.of(marks.toString(), "--marker=" + marker), Stream.of(flags))
                        .toArray(String[]::new));
        Server server = command.start();
        address = server.address();
        stop = server::close;
    }

    /** Talks to a server that the test started in a process of its own. */
    Session(URI address) {
        this.address = address;
        this.stop = () -> {};
    }

    URI address() {
        return address;
    }

    /** Sends a request as it is spelled, to this server. */
    Reply send(String line, String headers, String body) throws IOException {
        try (Socket socket = new Socket(address().getHost(), address().getPort())) {
            socket.getOutputStream()
                    .write((line + " HTTP/1.1\r\nConnection: close\r\n" + headers + "\r\n" + body).getBytes(UTF_8));
            socket.shutdownOutput();
            String[] reply = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            if (reply.length < 2 || (reply[1].isEmpty() && line.startsWith("POST"))) {
                throw new IOException("the server did not answer");
            }
            return new Reply(Integer.parseInt(reply[0].substring(9, 12)), reply[0], reply[1]);
        }
    }

    String host() {
        return "Host: " + address().getAuthority() + "\r\n";
    }

    Reply get(String path) throws IOException {
        return send("GET " + address().getPath() + path, host(), "");
    }

    Reply post(String body) throws IOException {
        return send(
                "POST " + address().getPath() + "edit",
                host() + "Content-Length: " + body.getBytes(UTF_8).length + "\r\n",
                body);
    }

    JsonNode json(String path) throws IOException {
        Reply reply = get(path);
        assertThat(reply.status()).as(reply.body()).isEqualTo(200);
        return JSON.readTree(reply.body());
    }

    List<String> labels() throws IOException {
        return json("class").get("works").findValuesAsText("label");
    }

    JsonNode upload(String label) throws IOException {
        return json("upload/"
                + json("class")
                        .get("works")
                        .get(labels().indexOf(label))
                        .get("key")
                        .asText());
    }

    /** Asks for an edit of an upload as it was shown. The fields are names and values by turns. */
    Reply edit(JsonNode shown, String kind, Object... fields) throws IOException {
        Map<Object, Object> edit = new HashMap<>(Map.of(
                "kind",
                kind,
                "work",
                shown.path("key").asText(),
                "version",
                shown.path("version").asText()));
        for (int at = 0; at < fields.length; at += 2) {
            edit.put(fields[at], fields[at + 1]);
        }
        return post(JSON.writeValueAsString(edit));
    }

    void save(JsonNode shown, String kind, Object... fields) throws IOException {
        Reply reply = edit(shown, kind, fields);
        assertThat(reply.status()).as(reply.body()).isEqualTo(200);
    }

    @Override
    public void close() {
        stop.run();
    }
}
