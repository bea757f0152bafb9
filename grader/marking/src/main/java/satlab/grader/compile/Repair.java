package satlab.grader.compile;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import satlab.grader.course.StageFile;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;

/**
 * Cuts out the least that makes a compile error go away: a method's body, else the declaration, else the file. What is
 * cut from an exercise is replaced by code that reports the error when it is reached.
 */
final class Repair {
    private static final int MOST_NOTES = 20;
    private static final Pattern MISSING_SYMBOL = Pattern.compile("symbol: \\w+ ([^\\s(;,]+)|package (\\S+) does not");

    private final List<Note> notes = new ArrayList<>();

    /** By name, why each declaration was cut out. Whatever used it is told that, not "cannot find symbol". */
    private final Map<String, Problem> removed = new HashMap<>();

    List<Note> notes() {
        return notes;
    }

    /** Mends a file's first syntax error. The parser's later complaints may be about innocent code. */
    void mendSyntax(Draft draft, Problem reported) {
        boolean conflict = draft.text().startsWith("<<<<<<<", draft.text().lastIndexOf('\n', reported.offset()) + 1);
        Problem first = conflict
                ? new Problem(reported.place(), reported.offset(), reported.code(), "a git merge conflict is left here")
                : reported;
        Optional<Braces.Stretch> unbalanced = Braces.firstUnbalanced(draft.code());
        if (unbalanced.isEmpty()) {
            mend(draft, List.of(first));
            return;
        }
        Braces.Stretch stretch = unbalanced.get();
        String why = stretch.surplus() > 0 ? "a closing brace is missing" : "there is a closing brace too many";
        boolean inside = stretch.start() <= first.offset() && first.offset() < stretch.end();
        Problem problem = inside && !first.code().contains("eof")
                ? new Problem(first.place(), 0, "", first.message() + " (" + why + ")")
                : new Problem(draft.place(stretch.start()), 0, "", why + " in this declaration");
        Member member = Outline.of(draft.code().substring(stretch.start(), stretch.end()))
                .get(0);
        draft.replace(stretch.start(), stretch.end(), stretch.last() ? "}" : "");
        removed.putIfAbsent(member.name(), problem);
        note(draft, member, problem);
    }

    /** Mends errors in a file whose braces match. */
    void mend(Draft draft, List<Problem> problems) {
        Map<Member, Problem> broken = new LinkedHashMap<>();
        for (Problem reported : problems) {
            Problem problem = relocated(draft, reported);
            Optional<Member> member = draft.memberAt(problem.offset());
            if (member.isEmpty() || member.equals(draft.mainClass())) {
                abandon(draft, problem);
                return;
            }
            if (broken.keySet().stream().noneMatch(cut -> cut.holds(problem.offset()))) {
                broken.keySet().removeIf(inner -> member.get().holds(inner.start()));
                broken.put(member.get(), problem);
            }
        }
        // From the end, so that an edit leaves the offsets before it alone.
        broken.keySet().stream()
                .sorted(Comparator.comparingInt(Member::start).reversed())
                .forEach(member -> cut(draft, member, broken.get(member)));
    }

    /** Tells whether an error is within a method's body, where it cannot cause errors elsewhere. */
    static boolean inBody(Draft draft, Problem problem) {
        return draft.memberAt(problem.offset())
                .filter(member -> member.kind() == Member.Kind.METHOD && problem.offset() >= member.body())
                .isPresent();
    }

    /** Gives up on a file. */
    void abandon(Draft draft, Problem problem) {
        removed.putIfAbsent(draft.fileName().replace(".java", ""), problem);
        String body = Stubs.notCompiled(problem.message(), problem.place());
        draft.rewrite(draft.stageFile().map(file -> Stubs.file(file, body)).orElse(""));
        if (draft.stageFile().isEmpty()) {
            note(problem);
        }
    }

    /** Adds the course's methods that a stage file lacks, so that their callers and the suites still link. */
    void complete(Draft draft, StageFile file) {
        if (draft.mainClass().isEmpty()) {
            abandon(draft, new Problem(draft.place(0), 0, "", "the class " + file.simpleName() + " is not declared"));
        }
        List<Member> declared = draft.methods();
        List<String> stubs = new ArrayList<>();
        for (Method method : file.api()) {
            if (declared.stream().noneMatch(member -> member.name().equals(method.getName()))) {
                Problem problem = removed.containsKey(method.getName())
                        ? removed.get(method.getName())
                        : new Problem(renamedAt(draft, method), 0, "", "there is no method " + Stubs.shown(method));
                stubs.add(
                        Stubs.header(method, method.getName()) + Stubs.notCompiled(problem.message(), problem.place()));
            }
        }
        stubs.forEach(draft::append);
    }

    /** Blames a method, not its class, when its header no longer matches the interface. */
    private static Problem relocated(Draft draft, Problem problem) {
        return draft.methods().stream()
                .filter(member -> problem.code().endsWith("does.not.override.abstract"))
                .filter(member -> problem.message().contains(" " + member.name() + "("))
                .findFirst()
                .map(member -> new Problem(draft.place(member.start()), member.start(), "", problem.message()))
                .orElse(problem);
    }

    private void cut(Draft draft, Member member, Problem found) {
        Problem problem = rootCause(draft, member, found);
        if (inBody(draft, found) && !draft.text().startsWith(Stubs.THROW, member.body())) {
            draft.replace(member.body(), member.end(), Stubs.notCompiled(problem.message(), problem.place()));
        } else {
            draft.replace(member.start(), member.end(), "");
            removed.putIfAbsent(member.name(), problem);
        }
        note(draft, member, problem);
    }

    private Problem rootCause(Draft draft, Member member, Problem problem) {
        if (member.name().endsWith(Signatures.BRIDGE)) {
            String name = member.name().replace(Signatures.BRIDGE, "");
            Method given = draft.api(name).stream().findFirst().orElse(null);
            if (given != null) {
                return new Problem(
                        renamedAt(draft, given),
                        0,
                        "",
                        "the header must be " + Stubs.shown(given) + wrongImports(draft, given));
            }
        }
        Matcher symbol = MISSING_SYMBOL.matcher(problem.message());
        return symbol.find() ? removed.getOrDefault(symbol.group(symbol.group(1) == null ? 2 : 1), problem) : problem;
    }

    /** A header can read right and be wrong, when an IDE has imported Java's Stream or List for Vavr's. */
    private static String wrongImports(Draft draft, Method given) {
        return Stream.concat(Stream.of(given.getReturnType()), Stream.of(given.getParameterTypes()))
                .filter(type -> type.getName().startsWith("io.vavr."))
                .filter(type -> Pattern.compile("import\\s+java[\\w.]*\\." + type.getSimpleName() + "\\b")
                        .matcher(draft.code())
                        .find())
                .distinct()
                .map(type -> "; import " + type.getName() + " in place of Java's " + type.getSimpleName())
                .collect(Collectors.joining());
    }

    /** Finds the method that is likeliest to be meant: the one whose name starts and ends most alike. */
    private static Place renamedAt(Draft draft, Method method) {
        String name = method.getName();
        return draft.place(draft.methods().stream()
                .filter(member -> !member.name().endsWith(Signatures.BRIDGE))
                .filter(member ->
                        member.name().equals(name) || draft.api(member.name()).isEmpty())
                .filter(member -> member.name().equals(name) || draft.code().startsWith("public", member.start()))
                .max(Comparator.comparingInt(member -> likeness(member.name(), name)))
                .or(draft::mainClass)
                .map(Member::start)
                .orElse(0));
    }

    private static int likeness(String one, String other) {
        int alike = one.equals(other) ? 1 : 0;
        for (int i = 0; i < Math.min(one.length(), other.length()); i++) {
            alike += one.regionMatches(true, i, other, i, 1) ? 1 : 0;
            alike += one.regionMatches(true, one.length() - 1 - i, other, other.length() - 1 - i, 1) ? 1 : 0;
        }
        return alike;
    }

    private void note(Draft draft, Member member, Problem problem) {
        String name = member.name().replace(Signatures.BRIDGE, "");
        boolean stillDeclared = draft.methods().stream()
                .anyMatch(other -> other.name().equals(name) && problem.code().endsWith("already.defined"));
        if (draft.api(name).isEmpty() || stillDeclared) {
            note(problem);
        }
    }

    private void note(Problem problem) {
        Note note = Note.forReview("does not compile, and was left out: " + problem.message(), problem.place());
        if (notes.size() < MOST_NOTES && !notes.contains(note)) {
            notes.add(note);
        }
    }
}
