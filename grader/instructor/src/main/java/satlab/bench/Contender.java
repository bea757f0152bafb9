package satlab.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A solver in the benchmark.
 *
 * @param command what comes before the file's name
 * @param needsCleanCopy whether it must be spared compression and the quirks of real files
 */
record Contender(String name, List<String> command, boolean needsCleanCopy) {
    private static final String SAT4J_JAR = "org/ow2/sat4j/org.ow2.sat4j.core/2.3.6/org.ow2.sat4j.core-2.3.6.jar";

    static Contender satlab() {
        return new Contender("satlab", Satlab.command("solve"), false);
    }

    /** Returns where Maven keeps Sat4j once it has built the tests. */
    static Path usualSat4jJar() {
        return Path.of(System.getProperty("user.home"), ".m2", "repository").resolve(SAT4J_JAR);
    }

    static Optional<Contender> sat4j(Path jar) {
        List<String> command = List.of(Satlab.java(), "-cp", jar.toString(), "org.sat4j.BasicLauncher");
        return Files.isRegularFile(jar) ? Optional.of(new Contender("sat4j", command, true)) : Optional.empty();
    }

    /** Finds a program in the folders of {@code searchPath}, which has the form of the PATH. */
    static Optional<Contender> program(String name, String searchPath) {
        return Stream.of(searchPath.split(File.pathSeparator))
                .filter(folder -> !folder.isEmpty())
                .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, name + ".exe")))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst()
                .map(file -> new Contender(name, List.of(file.getPath()), true));
    }

    List<String> commandFor(Path file) {
        return Stream.concat(command.stream(), Stream.of(file.toAbsolutePath().toString()))
                .toList();
    }
}
