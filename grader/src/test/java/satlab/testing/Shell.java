package satlab.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import satlab.tools.course.Run;

/** Runs a real process, as a user would. */
public final class Shell {
    public static final Path JAR = Solutions.ROOT.resolve("grader/target/satlab.jar");
    public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    private Shell() {}

    public static Run run(Path folder, Map<String, String> environment, Object... command)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile("satlab", ".out");
        Path err = Files.createTempFile("satlab", ".err");
        try {
            ProcessBuilder builder = new ProcessBuilder(
                            Stream.of(command).map(String::valueOf).toList())
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().putAll(environment);
            return new Run(builder.start().waitFor(), Files.readString(out), Files.readString(err));
        } finally {
            Files.delete(out);
            Files.delete(err);
        }
    }
}
