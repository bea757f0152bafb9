package satlab.grader.update;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpdateTest {
    private static final String JAR = ".satlab/satlab.jar";
    private static final String OWN = "my-examples.txt";

    @TempDir
    Path folder;

    @Test
    void theWrongWayRoundIsExplained() throws IOException {
        Release mine = release("mine", 1);
        Release same = release("same", 1);
        Release more = release("more", 1, 2);

        for (Release target : List.of(same, more)) {
            assertThatThrownBy(() -> UpdateCommand.refuseWrongWayRound(mine, target, mine.folder()))
                    .hasMessageContaining("run: " + target.folder().resolve("satlab") + " update");
        }
        assertThatCode(() -> UpdateCommand.refuseWrongWayRound(more, mine, more.folder()))
                .doesNotThrowAnyException();
        assertThatCode(() -> UpdateCommand.refuseWrongWayRound(same, mine, mine.folder()))
                .doesNotThrowAnyException();

        Files.writeString(mine.folder().resolve(OWN), "work");
        assertThatThrownBy(() -> UpdateCommand.refuseWrongWayRound(mine, more, folder))
                .hasMessageContaining("has your work in it");
        assertThatCode(() -> UpdateCommand.refuseWrongWayRound(same, mine, same.folder()))
                .doesNotThrowAnyException();
    }

    @Test
    void aJarInUseIsNeverWrittenIntoAndExamplesAreKept() throws IOException {
        Release mine = release("mine", 1);
        Files.writeString(mine.folder().resolve(OWN), "work");
        Path running =
                Files.createLink(folder.resolve("running.jar"), mine.folder().resolve(JAR));

        Update.of(release("new", 1), mine).apply();

        assertThat(running).hasContent("mine");
        assertThat(mine.folder().resolve(JAR)).hasContent("new");
        assertThat(mine.folder().resolve(OWN)).hasContent("work");
    }

    @Test
    void aJarThatCannotBeReplacedStopsTheUpdateBeforeAnyChange() throws IOException {
        Release mine = release("mine", 1);
        Files.delete(mine.folder().resolve(JAR));
        Files.createDirectories(mine.folder().resolve(JAR).resolve("held"));
        Update update = Update.of(release("new", 1), mine);

        assertThatThrownBy(update::apply).hasMessageContaining("Stop satlab grade --watch");
        assertThat(mine.folder().resolve(".gitignore")).hasContent("mine");
    }

    private Release release(String name, Integer... stages) throws IOException {
        Path root = folder.resolve(name);
        Files.createDirectories(root.resolve(".satlab"));
        List<Manifest.Entry> entries = new ArrayList<>();
        for (String path : List.of(".gitignore", JAR, OWN)) {
            Files.writeString(root.resolve(path), name);
            entries.add(new Manifest.Entry(path, path.equals(OWN), Manifest.digest(name.getBytes(UTF_8))));
        }
        Files.writeString(root.resolve(Manifest.PATH), new Manifest(List.of(stages), 0, entries).text());
        return Release.in(root);
    }
}
