package satlab.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.collect.Collector;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.source.SourceFile;

/**
 * The solved files of the default stages, from which a benchmark makes its submissions.
 *
 * @param renamable whether its variables are known to be safe to rename
 */
record Solution(Map<StageFile, String> sources, boolean renamable) {
    private static final int MAX_BYTES = 1 << 20;
    private static final Pattern VARIABLE =
            Pattern.compile("(?<![.:\\w])(formula|clause|literal|history|extended|graph|node)\\b(?![(])");

    /** Reads the model answer from the course's checkout. */
    static Solution model(Path home) {
        Map<StageFile, String> sources = new LinkedHashMap<>();
        for (StageFile file : Catalogue.coreFiles()) {
            if (!Files.exists(home.resolve(file.path()))) {
                throw new BadInput(
                        "this benchmark needs the model answer; run it with ./satlab in the course's checkout");
            }
            sources.put(file, Text.read(home.resolve(file.path()), MAX_BYTES));
        }
        return new Solution(sources, true);
    }

    /** Reads the stage files of anything that {@code grade} accepts. */
    static Solution submitted(Path upload) {
        List<SourceFile> found = Collector.collect(upload).files();
        Map<StageFile, String> sources = new LinkedHashMap<>();
        for (StageFile file : Catalogue.coreFiles()) {
            SourceFile source = found.stream()
                    .filter(candidate -> candidate.className().equals(file.className()))
                    .findFirst()
                    .orElseThrow(() -> new BadInput(upload + " has no " + file.fileName()));
            sources.put(file, source.text());
        }
        return new Solution(sources, false);
    }

    /** Returns a full solution whose every file differs from any other number's, as text and as bytecode. */
    Map<StageFile, String> variant(int number) {
        Map<StageFile, String> variant = new LinkedHashMap<>();
        sources.forEach((file, text) -> {
            String renamed = renamable ? VARIABLE.matcher(text).replaceAll("$1" + number) : text;
            variant.put(
                    file,
                    renamed.substring(0, renamed.lastIndexOf('}'))
                            + "\n    private static int sample%d() {\n        return %<d;\n    }\n}\n"
                                    .formatted(number));
        });
        return variant;
    }
}
