package satlab.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** How to start another satlab the way this one was started, so that a benchmark measures what users run. */
final class Satlab {
    private Satlab() {}

    /** Returns the launcher script if this run came through it, else this JVM and class path, then the arguments. */
    static List<String> command(String... arguments) {
        String home = System.getProperty("satlab.home");
        Stream<String> start = home != null && Files.isExecutable(Path.of(home, "satlab"))
                ? Stream.of(Path.of(home, "satlab").toString())
                : Stream.of(java(), "-cp", System.getProperty("java.class.path"), "satlab.grader.Main");
        return Stream.concat(start, Stream.of(arguments)).toList();
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }
}
