package satlab.grader.compile;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import satlab.grader.course.StageFile;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;

/**
 * Cuts out the least that makes a compile error go away: a method's body, else the declaration, else the file. What is
 * cut from an exercise is replaced by code that reports the error when it is reached.
 */
final class Repair {
    private static final int MOST_NOTES = 20;

    private final List<Note> notes = new ArrayList<>();

    /** By name, why each declaration was cut out. Whatever used it is told that, not "cannot find symbol". */
    private final Map<String, Problem> removed = new HashMap<>();

    /** By line, the errors whose cause is known before the compiler meets them. */
    private final Map<Place, Problem> expected = new HashMap<>();

    List<Note> notes() {
        return notes;
    }

    /** Mends a file's layout, or else its first syntax error. Later complaints may be about innocent code. */
    void mendSyntax(Draft draft, Problem first) {
        if (!Leftovers.restoreOutline(draft, this, Optional.of(first))) {
            cutAll(draft, List.of(explained(first).mendedAt(draft.offsetInMember(first.offset()))));
        }
    }

    /** Mends errors in a file that parses. */
    void mend(Draft draft, List<Problem> problems) {
        if (!Annotations.drop(draft, problems) && !dropRepeats(draft, problems)) {
            cutAll(draft, problems);
        }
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
        // A whole file is much to lose for one error, and an instructor may see at once what was meant.
        leftOut("", problem);
    }

    /** Adds the course's methods that a stage file lacks, so that their callers and the suites still link. */
    void complete(Draft draft, StageFile file) {
        if (draft.mainClass().isEmpty()) {
            abandon(draft, Problem.at(draft, 0, "the class " + file.simpleName() + " is not declared"));
        }
        List<Member> declared = draft.methods();
        List<String> stubs = new ArrayList<>();
        for (Method method : file.api()) {
            if (declared.stream().noneMatch(member -> member.name().equals(method.getName()))) {
                Problem problem = removed.get(method.getName());
                if (problem == null) {
                    problem = Causes.noMethod(draft, method);
                    Causes.elision(draft)
                            .ifPresent(comment -> note(Note.forReview(comment.message(), comment.place())));
                }
                stubs.add(
                        Stubs.header(method, method.getName()) + Stubs.notCompiled(problem.message(), problem.place()));
            }
        }
        stubs.forEach(draft::append);
    }

    /** Cuts declarations of which there are two versions. One of them may be right, so an instructor is told. */
    void cutForReview(Draft draft, Map<Member, Problem> cuts) {
        fromTheEnd(cuts).forEach(member -> {
            cut(draft, member, cuts.get(member));
            leftOut("", cuts.get(member));
        });
    }

    /** Records that a declaration is gone. An exercise reports that itself; anything else needs a note. */
    void removed(Draft draft, String name, Problem problem) {
        removed.putIfAbsent(name, problem);
        if (draft.api(name).isEmpty()) {
            leftOut(name, problem);
        }
    }

    /** Records and notes that some code is gone. Its name is empty if it has none. */
    void leftOut(String name, Problem problem) {
        if (!name.isEmpty()) {
            removed.putIfAbsent(name, problem);
        }
        note(Note.forReview("does not compile, and was left out: " + problem.message(), problem.place()));
    }

    boolean hasRemoved(String name) {
        return !name.isEmpty() && removed.containsKey(name);
    }

    void inform(Problem problem) {
        note(new Note(problem.message(), problem.place(), false));
    }

    void expect(Problem problem) {
        expected.put(problem.place(), problem);
    }

    Problem explained(Problem reported) {
        return expected.getOrDefault(reported.place(), reported).mendedAt(reported.offset());
    }

    private void cutAll(Draft draft, List<Problem> reported) {
        List<Problem> problems = new ArrayList<>(NewerJava.in(draft));
        reported.forEach(
                problem -> problems.add(NewerJava.behind(draft, problem).orElse(relocated(draft, problem))));
        Map<Member, Problem> broken = new LinkedHashMap<>();
        for (Problem problem : problems) {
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
        fromTheEnd(broken).forEach(member -> cut(draft, member, broken.get(member)));
    }

    /** Drops each declaration that repeats an earlier one, and cuts the earlier where the two differ. */
    private boolean dropRepeats(Draft draft, List<Problem> problems) {
        Map<Member, Problem> cuts = new HashMap<>();
        List<Member> repeats = new ArrayList<>();
        for (Problem problem : problems) {
            Optional<Member> second =
                    draft.memberAt(problem.offset()).filter(member -> problem.isDuplicate() && !inBody(draft, problem));
            Optional<Member> first = second.flatMap(member -> Versions.repeatedBy(draft, member));
            // A third copy waits for the next round, when it will be the second.
            if (first.isEmpty()
                    || repeats.stream()
                            .anyMatch(other -> other.name().equals(first.get().name()))) {
                continue;
            }
            repeats.add(second.get());
            Versions versions = new Versions(draft, draft);
            versions.compare(first.get(), second.get());
            for (Versions.Dispute dispute : versions.disputes()) {
                String why = "there are two versions of " + dispute.ours().name() + ", here and on line "
                        + draft.place(dispute.theirs().start()).line() + "; keep one";
                cuts.put(
                        dispute.ours(),
                        Problem.at(draft, dispute.ours().start(), why).mendedAt(dispute.offset()));
            }
            for (Versions.Extra extra : versions.extras()) {
                leftOut(extra.member().name(), Problem.at(draft, extra.member().start(), "its class is there twice"));
            }
            if (versions.disputes().isEmpty()) {
                draft.mended(
                        "this declaration repeats an earlier one", second.get().start());
            }
        }
        repeats.forEach(draft::erase);
        cutForReview(draft, cuts);
        return !repeats.isEmpty();
    }

    /** So that an edit leaves the offsets before it alone. */
    private static List<Member> fromTheEnd(Map<Member, Problem> members) {
        return members.keySet().stream()
                .sorted(Comparator.comparingInt(Member::start).reversed())
                .toList();
    }

    /** Blames a method, not its class, when its header no longer matches the interface. */
    private static Problem relocated(Draft draft, Problem problem) {
        return draft.methods().stream()
                .filter(member -> problem.code().endsWith("does.not.override.abstract"))
                .filter(member -> problem.message().contains(" " + member.name() + "("))
                .findFirst()
                .map(member -> Problem.at(draft, member.start(), problem.message()))
                .orElse(problem);
    }

    private void cut(Draft draft, Member member, Problem found) {
        Problem problem = rootCause(draft, member, found);
        String name = member.name().replace(Signatures.BRIDGE, "");
        if (inBody(draft, found) && !draft.text().startsWith(Stubs.THROW, member.body())) {
            draft.replace(member.body(), member.end(), Stubs.notCompiled(problem.message(), problem.place()));
        } else {
            draft.replace(member.start(), member.end(), "");
            removed.putIfAbsent(member.name(), problem);
        }
        // Code that leans on an edited given file works for its writer, so its zero needs a look.
        if (draft.api(name).isEmpty() || Causes.addition(draft, found).isPresent()) {
            leftOut("", problem);
        }
    }

    private Problem rootCause(Draft draft, Member member, Problem problem) {
        Optional<Method> bridged = draft.api(member.name().replace(Signatures.BRIDGE, "")).stream()
                .filter(given -> member.name().endsWith(Signatures.BRIDGE))
                .findFirst();
        return bridged.map(given -> Causes.wrongHeader(draft, given))
                .or(() -> Causes.missingName(problem).map(removed::get))
                .or(() -> Causes.addition(draft, problem))
                .orElse(problem);
    }

    private void note(Note note) {
        if (notes.stream().filter(other -> other.review() == note.review()).count() < MOST_NOTES
                && !notes.contains(note)) {
            notes.add(note);
        }
    }
}
