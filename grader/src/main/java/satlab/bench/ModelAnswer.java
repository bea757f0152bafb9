package satlab.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;

/** The solved files of the default stages, from which a benchmark makes its submissions. */
record ModelAnswer(Map<StageFile, String> sources) {
    private static final int MAX_BYTES = 1 << 20;
    private static final Pattern VARIABLE =
            Pattern.compile("(?<![.:\\w])(formula|clause|literal|history|extended|graph|node)\\b(?![(])");

    /** Reads them from the checkout that the launcher named, or else from the working directory. */
    static ModelAnswer read() {
        return read(Path.of(System.getProperty("satlab.home", ".")));
    }

    static ModelAnswer read(Path home) {
        Map<StageFile, String> sources = new LinkedHashMap<>();
        for (StageFile file : Catalogue.files()) {
            if (!Files.exists(home.resolve(file.path()))) {
                throw new BadInput(
                        "this benchmark needs the model answer; run it with ./satlab in the course's checkout");
            }
            if (!Catalogue.stage(file.stage()).elective()) {
                sources.put(file, Text.read(home.resolve(file.path()), MAX_BYTES));
            }
        }
        return new ModelAnswer(sources);
    }

    /** Returns a full solution whose every file differs from any other number's, as text and as bytecode. */
    Map<StageFile, String> variant(int number) {
        Map<StageFile, String> variant = new LinkedHashMap<>();
        sources.forEach((file, text) -> {
            String renamed = VARIABLE.matcher(text).replaceAll("$1" + number);
            variant.put(
                    file,
                    renamed.substring(0, renamed.lastIndexOf('}'))
                            + "\n    private static int sample%d() {\n        return %<d;\n    }\n}\n"
                                    .formatted(number));
        });
        return variant;
    }
}
