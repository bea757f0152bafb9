package satlab.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;

/** {@code satlab bench review}. It makes the requests that the page makes; a browser's drawing is not counted. */
@Command(name = "review", description = "Times the review page's server while a whole class is marked by hand.")
final class ReviewBench implements Callable<Integer> {
    private static final Duration CAP_EACH = Duration.ofMinutes(2);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> FILES =
            List.of("", "page.css", "review.css", "review.js", "editor.js", "parts.js");
    private static final int COMMENTS = 20;

    @Spec
    private CommandSpec spec;

    @Mixin
    private SolutionOption source;

    @Option(names = "--size", paramLabel = "N", description = "The class's size (default: 300).")
    private int size = 300;

    @Option(names = "--stage", paramLabel = "N", description = "The deadline's stage (default: 1).")
    private int stage = 1;

    private URI page;

    @Override
    public Integer call() throws IOException {
        if (size < 1) {
            throw new BadInput("--size must be at least 1");
        }
        Path scratch = Files.createTempDirectory("satlab-bench");
        try {
            Cohort cohort = Cohort.write(source.readAll(), size, true, scratch.resolve("uploads"));
            String marks = scratch.resolve("marks").toString();
            spec.commandLine().getErr().println("Marking " + size + " mixed submissions");
            List<String> command = Satlab.command(
                    "grade-class",
                    cohort.uploads().toString(),
                    "--out=" + marks,
                    "--stage=" + stage,
                    "--manual=style=10");
            StudentCheckout.succeeded("grade-class", TimedRun.of(command, CAP_EACH.multipliedBy(size)));
            serve(marks);
        } finally {
            PathUtils.deleteDirectory(scratch);
        }
        return 0;
    }

    private void serve(String marks) throws IOException {
        JSON.readTree("{}");
        long start = System.nanoTime();
        Process server = new ProcessBuilder(Satlab.command("review", marks, "--marker=bench"))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader out = server.inputReader(UTF_8)) {
            String address = out.readLine();
            if (address == null) {
                throw new BadInput("satlab review did not start");
            }
            page = URI.create(address);
            print("| %d students, stage %d | Median, s | Slowest, s |%n|---|--:|--:|%n", size, stage);
            row("The command prints its address", List.of(since(start)));
            measure();
        } finally {
            server.descendants().forEach(ProcessHandle::destroyForcibly);
            server.destroyForcibly().onExit().join();
        }
    }

    private void measure() throws IOException {
        long start = System.nanoTime();
        for (String file : FILES) {
            ask(file, null);
        }
        List<String> keys = JSON.readTree(ask("class", null)).get("works").findValuesAsText("key");
        ask("upload/" + keys.get(0), null);
        row("The page opens", List.of(since(start)));

        List<Double> next = new ArrayList<>();
        List<Double> saves = new ArrayList<>();
        for (String key : keys) {
            start = System.nanoTime();
            JsonNode upload = show(key);
            next.add(since(start));
            String version = upload.get("version").asText();
            JsonNode line = upload.at("/blocks/0/lines/0");
            String text = "Comment " + next.size() % COMMENTS;
            for (Map<String, ?> edit : List.of(
                    Map.of(
                            "kind",
                            "COMMENT",
                            "file",
                            line.get("file"),
                            "line",
                            line.get("number"),
                            "text",
                            text,
                            "work",
                            key,
                            "version",
                            version),
                    Map.of("kind", "SET", "item", "style", "points", "8", "work", key, "version", version))) {
                start = System.nanoTime();
                ask("edit", edit);
                show(key);
                saves.add(since(start));
            }
        }
        row("The next student comes", next);
        row("An edit is on disk, and shown", saves);

        start = System.nanoTime();
        JsonNode exercises = JSON.readTree(ask("exercises", null));
        row("The answers are grouped, once", List.of(since(start)));
        int groups = exercises.findValues("groups").stream()
                .mapToInt(JsonNode::asInt)
                .sum();
        print("%n%d answers to %d exercises make %d groups.%n", size * exercises.size(), exercises.size(), groups);
    }

    private JsonNode show(String key) throws IOException {
        ask("class", null);
        return JSON.readTree(ask("upload/" + key, null));
    }

    /** A refusal is thrown. {@code edit} is null for a request that only reads. */
    private byte[] ask(String path, Object edit) throws IOException {
        HttpURLConnection request =
                (HttpURLConnection) URI.create(page + path).toURL().openConnection(Proxy.NO_PROXY);
        if (edit != null) {
            request.setDoOutput(true);
            request.setRequestProperty("Content-Type", "application/json");
            try (OutputStream body = request.getOutputStream()) {
                body.write(JSON.writeValueAsBytes(edit));
            }
        }
        try (InputStream reply = request.getInputStream()) {
            return reply.readAllBytes();
        }
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private void row(String what, List<Double> seconds) {
        List<Double> sorted = seconds.stream().sorted().toList();
        print("| %s | %.3f | %.3f |%n", what, sorted.get(sorted.size() / 2), sorted.get(sorted.size() - 1));
    }

    private void print(String format, Object... values) {
        PrintWriter out = spec.commandLine().getOut();
        out.printf(Locale.ROOT, format, values);
        out.flush();
    }
}
