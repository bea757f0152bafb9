package satlab.grader.compile;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.source.JavaText;
import satlab.grader.source.Mends;
import satlab.grader.source.SourceFile;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;

/** A source file under repair. No edit moves a line, so every later message names the line that the student sees. */
final class Draft {
    private final SourceFile source;
    private final Mends mends = new Mends();
    private String text;
    private String code;
    private List<Member> outline;

    Draft(SourceFile source) {
        this.source = source;
        rewrite(source.text());
    }

    /** Makes a draft of the same file with other text. */
    Draft copy(String other) {
        return new Draft(new SourceFile(source.path(), source.className(), other));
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

    String codeOf(Member member) {
        return code.substring(member.start(), member.end());
    }

    String lineOfCode(int offset) {
        int at = Math.max(0, Math.min(offset, code.length()));
        return code.substring(code.lastIndexOf('\n', at - 1) + 1, JavaText.lineEnd(code, at));
    }

    /** Tells whether this is an import or the package line. */
    boolean isImport(Member member) {
        return member.kind() == Member.Kind.OTHER && codeOf(member).matches("(?s)(?:import|package)\\s.*");
    }

    /** Returns the given file to which the student added something of this name. */
    Optional<String> addedTo(String name) {
        return Optional.ofNullable(source.additions().get(name));
    }

    /** Records that harmless text at an offset is mended. */
    void mended(String what, int offset) {
        mends.add(what, place(offset).line());
    }

    List<Note> notes() {
        return mends.notes(fileName());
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

    /** Returns the innermost declaration at an offset, or else the last before it. */
    Optional<Member> memberAt(int offset) {
        return outline().stream()
                .filter(member -> member.start() <= offset)
                .max(Comparator.comparingInt(Member::start))
                .map(member -> member.innermost(offset));
    }

    /** Moves an offset that lies between a class's members into the one before: a missing token is reported late. */
    int offsetInMember(int offset) {
        return memberAt(offset).stream()
                .flatMap(type -> type.members().stream())
                .filter(member -> member.start() <= offset)
                .mapToInt(member -> member.end() - 1)
                .max()
                .orElse(offset);
    }

    /** Returns the declarations of the type or file that holds one, itself included. */
    List<Member> siblings(Member member) {
        List<Member> level = outline();
        while (!level.isEmpty() && !level.contains(member)) {
            level = level.stream()
                    .filter(outer -> outer.holds(member.start()))
                    .flatMap(outer -> outer.members().stream())
                    .toList();
        }
        return level;
    }

    /** Overwrites a declaration with spaces, so that no offset changes. */
    void erase(Member member) {
        StringBuilder erased = new StringBuilder(text);
        JavaText.blank(erased, member.start(), member.end());
        rewrite(erased.toString());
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

    /** Returns the top-level declarations. */
    List<Member> outline() {
        if (outline == null) {
            outline = Outline.of(code);
        }
        return outline;
    }
}
