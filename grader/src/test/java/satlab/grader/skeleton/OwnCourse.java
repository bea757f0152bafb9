package satlab.grader.skeleton;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import satlab.grader.Main;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Rubric;
import satlab.grader.course.StageFile;
import satlab.grader.source.JavaText;
import satlab.testing.Shell;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

/**
 * A copy of the checkout that a test may edit. Maven would take a minute to build it, so the edited stage files are
 * compiled into a folder that goes ahead of the built jar.
 */
final class OwnCourse {
    /** Lets a command see the copy's own rubric and course file, and not those that the tests bring. */
    private static final Map<String, String> OWN_TERMS = Map.of("SATLAB_RUBRIC", "");

    private final Path root;
    private final Path classes;
    private final List<Path> edited = new ArrayList<>();

    OwnCourse(Path folder) throws IOException {
        root = folder.resolve("course");
        classes = folder.resolve("classes");
        try (Stream<Path> files = Files.walk(Solutions.ROOT)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String path = Solutions.ROOT.relativize(file).toString().replace('\\', '/');
                if (!path.matches("(.*/)?(target|\\.git)(/.*)?|(?!students/).*/src/test/.*|marks.*")) {
                    Files.createDirectories(root.resolve(path).getParent());
                    Files.copy(file, root.resolve(path));
                }
            }
        }
        Files.writeString(root.resolve("course.yaml"), "format: 1\n");
        Files.writeString(root.resolve("rubric.yaml"), Rubric.standard().yaml());
    }

    Path root() {
        return root;
    }

    void edit(String path, UnaryOperator<String> change) throws IOException {
        String before = Files.readString(root.resolve(path));
        assertThat(change.apply(before)).as("the edit of %s", path).isNotEqualTo(before);
        Files.writeString(root.resolve(path), change.apply(before));
    }

    /** Makes the two edits of a new exercise. */
    void add(String className, String method, String line) throws IOException {
        StageFile file = Solutions.fileOf(className);
        edit(file.path(), text -> text.substring(0, text.lastIndexOf('}')) + "\n" + method.indent(4) + "}\n");
        edit(
                "rubric.yaml",
                text -> text.replace(
                        "  " + (file.stage() + 1) + ":\n", "      " + line + "\n  " + (file.stage() + 1) + ":\n"));
        edited.add(root.resolve(file.path()));
    }

    /** Does what the launcher does after an edit. */
    void build() throws IOException {
        Path resources = Files.createDirectories(classes.resolve("satlab/grader/course"));
        Files.writeString(resources.resolve("rubric.yaml"), Files.readString(root.resolve("rubric.yaml")));
        for (StageFile file : Catalogue.files()) {
            Path given = Files.createDirectories(
                    resources.resolve("given/" + file.packageName().replace('.', '/')));
            try (Stream<Path> sources = Files.list(root.resolve(file.path()).getParent())) {
                for (Path source : sources.toList()) {
                    Files.write(given.resolve(source.getFileName()), Files.readAllBytes(source));
                }
            }
        }
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-parameters", "-g", "-cp", Shell.JAR.toString(), "-d", classes.toString()));
        edited.stream().distinct().forEach(file -> arguments.add(file.toString()));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
    }

    Run satlab(Object... arguments) throws IOException, InterruptedException {
        List<Object> command = new ArrayList<>(List.of(
                Shell.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dsatlab.home=" + root,
                "-cp",
                classes + File.pathSeparator + Shell.JAR,
                Main.class.getName()));
        command.addAll(List.of(arguments));
        return Shell.run(
                root,
                Map.of(
                        "SATLAB_RUBRIC",
                        "",
                        "SATLAB_COURSE",
                        root.resolve("course.yaml").toString()),
                command.toArray());
    }

    /** Runs the launcher of a students' version, as a CI job would, which spares its first-run preparations. */
    static Run asStudent(Path folder, String arguments) throws IOException, InterruptedException {
        Run run = Shell.run(folder, OWN_TERMS, "sh", "-c", "CI=1 sh satlab " + arguments);
        assertThat(run.out()).as(run.err()).isNotEmpty();
        return run;
    }

    /** Gives a method, which may be a stub, a body that returns an expression. */
    static String answering(String source, String method, String answer) {
        String code = JavaText.code(source);
        int open = code.indexOf('{', code.indexOf(" " + method + "(", code.indexOf("public static")));
        return source.substring(0, open + 1) + " return " + answer + "; "
                + source.substring(JavaText.closingBrace(code, open));
    }
}
