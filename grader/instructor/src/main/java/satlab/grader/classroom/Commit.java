package satlab.grader.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The commit of the checkout that this grader was built in. The launcher builds it again after every change. */
final class Commit {
    private static String id;

    private Commit() {}

    /** Returns its id, or an empty text if the jar has left its checkout or there is no git. */
    static synchronized String id() {
        id = id == null ? checkout().flatMap(Commit::head).orElse("") : id;
        return id;
    }

    /** The current folder may be any repository, so this goes by where the code is. */
    private static Optional<Path> checkout() {
        try {
            Path code = Path.of(Commit.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return Stream.iterate(code, folder -> folder != null, Path::getParent)
                    .filter(folder -> Files.isRegularFile(folder.resolve("rubric.yaml"))
                            && Files.isRegularFile(folder.resolve("grader/pom.xml")))
                    .findFirst();
        } catch (URISyntaxException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> head(Path checkout) {
        try {
            Process git = new ProcessBuilder("git", "rev-parse", "--verify", "--quiet", "HEAD")
                    .directory(checkout.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (var answer = git.getInputStream()) {
                return Optional.of(new String(answer.readAllBytes(), UTF_8).strip())
                        .filter(text -> text.matches("\\p{XDigit}{40,64}"));
            }
        } catch (IOException noGit) {
            return Optional.empty();
        }
    }
}
