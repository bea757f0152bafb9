package satlab.grader;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** What both launchers need to know before a command runs. */
final class Startup {
    private static final String HOME = "satlab.home";
    private static final List<String> MODULE_SOURCES = List.of("pom.xml", "src/main", "src/compat");
    private static final int OBSTACLE = 2;
    private static final int STALE = 3;

    private Startup() {}

    /** Exits with 0 if the jar can run, and with 2 if a new one would not help. Any other code asks for a build. */
    public static void main(String[] received) throws IOException {
        arguments(received);
        Optional<String> obstacle = obstacle();
        if (obstacle.isPresent()) {
            System.err.println("satlab: " + obstacle.get());
            System.exit(OBSTACLE);
        }
        Path jar = Path.of(System.getProperty("java.class.path"));
        new ZipFile(jar.toFile()).close();
        Path home = Path.of(System.getProperty(HOME, "."));
        System.exit(Files.notExists(home.resolve(".satlab/release")) && isStale(jar, home) ? STALE : 0);
    }

    /** Says why no command can work from where the jar is. */
    static Optional<String> obstacle() {
        String jar = Startup.class.getResource("Startup.class").toString();
        // A URL into a jar takes the first "!/" for the jar's end.
        return jar.startsWith("jar:") && jar.indexOf("!/") != jar.lastIndexOf("!/")
                ? Optional.of("Java cannot read its files below a folder whose name ends in \"!\"; rename that folder")
                : Optional.empty();
    }

    /** Takes from {@code satlab.cmd} its folder, and the arguments again if Windows lost some of their letters. */
    static String[] arguments(String[] received) {
        if (File.separatorChar != '\\' || System.getenv("SATLAB_HOME") == null) {
            return received;
        }
        System.setProperty(
                HOME, Path.of(System.getenv("SATLAB_HOME")).normalize().toString());
        String line = System.getenv().getOrDefault("SATLAB_ARGUMENTS", "");
        Charset passed = Charset.forName(System.getProperty("sun.jnu.encoding"));
        return passed.newEncoder().canEncode(line) ? received : split(line).toArray(String[]::new);
    }

    /** Splits a command line as Windows programs do: a backslash is special only in a run that ends at a quote. */
    static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean started = false;
        boolean quoted = false;
        int backslashes = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '"') {
                word.setLength(word.length() - (backslashes + 1) / 2);
                word.append(backslashes % 2 == 1 ? "\"" : "");
                quoted ^= backslashes % 2 == 0;
                started = true;
            } else if (quoted || (c != ' ' && c != '\t')) {
                word.append(c);
                started = true;
            } else if (started) {
                words.add(word.toString());
                word.setLength(0);
                started = false;
            }
            backslashes = c == '\\' ? backslashes + 1 : 0;
        }
        if (started) {
            words.add(word.toString());
        }
        return words;
    }

    /** Tells whether anything that the jar is built from is newer than it. A folder is newer when it loses a file. */
    static boolean isStale(Path jar, Path home) throws IOException {
        long built = jar.toFile().lastModified();
        List<Path> sources = new ArrayList<>(List.of(home.resolve("rubric.yaml"), home.resolve("pom.xml")));
        for (Path parent : List.of(home, home.resolve("grader"))) {
            try (Stream<Path> modules = Files.list(parent)) {
                modules.forEach(module -> MODULE_SOURCES.forEach(part -> sources.add(module.resolve(part))));
            }
        }
        for (Path source : sources) {
            try (Stream<Path> files = Files.exists(source) ? Files.walk(source) : Stream.empty()) {
                if (files.anyMatch(file -> file.toFile().lastModified() > built)) {
                    return true;
                }
            }
        }
        return false;
    }
}
