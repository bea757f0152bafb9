package satlab.grader.rules;

import java.util.List;
import java.util.Map;
import satlab.grader.compile.SubmissionCompiler;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.source.SourceFile;

/** Reads code for the rules without running it. */
final class Readings {
    private static final SubmissionCompiler COMPILER = new SubmissionCompiler();

    private Readings() {}

    static Map<String, Reading> of(List<SourceFile> files) {
        List<StageFile> wanted = files.stream()
                .flatMap(file -> Catalogue.file(file.className()).stream())
                .toList();
        return COMPILER.compile(files, wanted, Rules::read).inspection();
    }
}
