package satlab.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Replays the fuzzer's seeds and findings. A file whose name starts with {@code bad-} is refused, and others are
 * read.
 */
class FindingsTest {
    @ParameterizedTest
    @EnumSource
    void eachGivesAResultOrOneError(Reader reader, @TempDir Path scratch) throws IOException {
        List<Path> files;
        try (Stream<Path> listing =
                Files.list(Path.of("src/test/resources/fuzz", reader.name().toLowerCase(Locale.ROOT)))) {
            files = listing.sorted().toList();
        }

        assertThat(files).isNotEmpty();
        for (Path file : files) {
            assertThat(reader.refusal(Files.readAllBytes(file), scratch.resolve("input")).stream())
                    .as("%s", file)
                    .hasSize(file.getFileName().toString().startsWith("bad-") ? 1 : 0);
        }
    }
}
