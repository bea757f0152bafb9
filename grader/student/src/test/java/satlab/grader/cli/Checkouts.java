package satlab.grader.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.source.SourceFile;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

/** Students' checkouts, and commands run in them. */
final class Checkouts {
    private static final String HOME = "satlab.home";

    private Checkouts() {}

    /** Makes every exercise of some stages throw, as {@code Todo} or another exception with a message. */
    static Solutions throwing(Solutions start, String exception, Integer... stages) {
        Solutions solutions = start;
        for (Exercise exercise : Rubric.standard().exercises()) {
            for (String method : List.of(stages).contains(exercise.stage()) ? exercise.methods() : List.<String>of()) {
                solutions = solutions.body(
                        exercise.file().simpleName() + "." + method,
                        "throw new " + exception + "(\"" + method + "\");");
            }
        }
        return solutions;
    }

    static Solutions untouched(Integer... stages) {
        return throwing(Solutions.model(), "satlab.formula.Todo", stages);
    }

    static void write(Path folder, Solutions solutions) throws IOException {
        for (SourceFile file : solutions.submission("a").files()) {
            write(folder, file.path(), file.text());
        }
        write(folder, "pom.xml", "<project/>");
        Files.createDirectories(folder.resolve("grader"));
    }

    static Path write(Path folder, String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        return Files.writeString(folder.resolve(path), text);
    }

    static Run run(Path checkout, Object... arguments) {
        String before = System.setProperty(HOME, checkout.toString());
        try {
            return Run.of(arguments);
        } finally {
            if (before == null) {
                System.clearProperty(HOME);
            } else {
                System.setProperty(HOME, before);
            }
        }
    }
}
