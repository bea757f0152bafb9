package satlab.grader.compile;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.source.JavaText;
import satlab.grader.source.SourceFile;
import satlab.grader.verdict.Place;

/** A source file under repair. No edit moves a line, so every later message names the line that the student sees. */
final class Draft {
    private final SourceFile source;
    private String text;
    private String code;
    private List<Member> outline;

    Draft(SourceFile source) {
        this.source = source;
        rewrite(source.text());
    }

    String className() {
        return source.className();
    }

    String fileName() {
        return source.fileName();
    }

    Optional<StageFile> stageFile() {
        return Catalogue.file(source.className());
    }

    /** Returns the course's methods of this name. */
    List<Method> api(String name) {
        return stageFile().stream()
                .flatMap(file -> file.api().stream())
                .filter(method -> method.getName().equals(name))
                .toList();
    }

    String text() {
        return text;
    }

    /** Returns the text with its comments and literals blank. */
    String code() {
        return code;
    }

    Place place(int offset) {
        return new Place(fileName(), JavaText.lineAt(text, offset));
    }

    /** Returns the class that the file is named after. */
    Optional<Member> mainClass() {
        return outline().stream()
                .filter(member -> member.kind() == Member.Kind.TYPE)
                .filter(member -> fileName().equals(member.name() + ".java"))
                .findFirst();
    }

    /** Returns the main class's methods. */
    List<Member> methods() {
        return mainClass().stream()
                .flatMap(type -> type.members().stream())
                .filter(member -> member.kind() == Member.Kind.METHOD)
                .toList();
    }

    /** Returns the innermost declaration at an offset, or else the last before it: a missing token is reported late. */
    Optional<Member> memberAt(int offset) {
        return outline().stream()
                .filter(member -> member.start() <= offset)
                .max(Comparator.comparingInt(Member::start))
                .map(member -> member.innermost(offset));
    }

    /** Overwrites a range with one line of code, followed by the range's line ends. */
    void replace(int from, int to, String line) {
        rewrite(text.substring(0, from)
                + line
                + text.substring(from, to).replaceAll("[^\n]+", "")
                + text.substring(to));
    }

    /** Adds a member to the main class. */
    void append(String member) {
        int closing = mainClass().orElseThrow().end() - 1;
        replace(closing, closing, member + " ");
    }

    void rewrite(String newText) {
        text = newText;
        code = JavaText.code(newText);
        outline = null;
    }

    private List<Member> outline() {
        if (outline == null) {
            outline = Outline.of(code);
        }
        return outline;
    }
}
