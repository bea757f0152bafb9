package satlab.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.collect.Collector;
import satlab.grader.collect.FileNames;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.source.SourceFile;

/**
 * The files of the default stages and their helpers, from which a benchmark makes its submissions.
 *
 * @param renamable whether its variables are known to be safe to rename
 */
record Solution(String name, List<SourceFile> files, boolean renamable) {
    private static final int MAX_BYTES = 1 << 20;
    private static final Pattern VARIABLE =
            Pattern.compile("(?<![.:\\w])(formula|clause|literal|history|extended|graph|node)\\b(?![(])");

    /** Reads the model answer from the course's checkout. */
    static Solution model(Path home) {
        List<SourceFile> files = new ArrayList<>();
        for (StageFile file : Catalogue.coreFiles()) {
            if (!Files.exists(home.resolve(file.path()))) {
                throw new BadInput(
                        "this benchmark needs the model answer; run it with ./satlab in the course's checkout");
            }
            files.add(new SourceFile(file.path(), file.className(), Text.read(home.resolve(file.path()), MAX_BYTES)));
        }
        return new Solution("model", files, true);
    }

    /** Reads anything that {@code grade} accepts. */
    static Solution submitted(Path upload) {
        List<SourceFile> found = Collector.collect(upload).files();
        for (StageFile file : Catalogue.coreFiles()) {
            if (found.stream().noneMatch(source -> source.className().equals(file.className()))) {
                throw new BadInput(upload + " has no " + file.fileName());
            }
        }
        return new Solution(FileNames.of(upload.toAbsolutePath().normalize()), found, false);
    }

    /** Reads each subfolder that has all the default stages' files, loose. */
    static List<Solution> allIn(Path parent) throws IOException {
        if (!Files.isDirectory(parent)) {
            throw new BadInput("--solutions " + parent + " is not a folder");
        }
        try (Stream<Path> folders = Files.list(parent)) {
            List<Solution> found = folders.filter(folder -> Catalogue.coreFiles().stream()
                            .allMatch(file -> Files.exists(folder.resolve(file.fileName()))))
                    .sorted()
                    .map(Solution::submitted)
                    .toList();
            if (found.isEmpty()) {
                throw new BadInput("no folder in " + parent + " has all the files of the default stages");
            }
            return found;
        }
    }

    /** Returns a solution whose every stage file differs from any other number's, as text and as bytecode. */
    Solution variant(int number) {
        return edit(text -> {
            String renamed = renamable ? VARIABLE.matcher(text).replaceAll("$1" + number) : text;
            return renamed.substring(0, renamed.lastIndexOf('}'))
                    + "\n    private static int sample%d() {\n        return %<d;\n    }\n}\n".formatted(number);
        });
    }

    /** Changes the text of each stage file. */
    Solution edit(UnaryOperator<String> change) {
        return new Solution(
                name,
                files.stream()
                        .map(file -> Catalogue.file(file.className()).isEmpty()
                                ? file
                                : new SourceFile(file.path(), file.className(), change.apply(file.text())))
                        .toList(),
                renamable);
    }

    /** Writes the files side by side into a folder, as an upload has them, and returns the folder. */
    Path writeTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (SourceFile file : files) {
            Files.writeString(folder.resolve(file.fileName()), file.text());
        }
        return folder;
    }
}
