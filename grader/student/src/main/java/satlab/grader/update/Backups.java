package satlab.grader.update;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Where a student's text goes before a command replaces it. */
final class Backups {
    private static final String FOLDER = ".satlab/backup";

    private Backups() {}

    /** Returns the first numbered name that no earlier copy has. */
    static Path next(Path checkout, String start, String ending) throws IOException {
        Path folder = Files.createDirectories(checkout.resolve(FOLDER));
        return Stream.iterate(1, number -> number + 1)
                .map(number -> folder.resolve(start + number + ending))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
    }
}
