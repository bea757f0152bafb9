package satlab.grader.report.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import satlab.formats.Text;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Points;
import satlab.grader.report.view.Finding.Fact;
import satlab.grader.report.view.Finding.Kind;
import satlab.grader.verdict.Advice;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.GroupResult;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;
import satlab.grader.verdict.Violation;

/** Decides what there is to say about exercises that lost points. */
@API(status = API.Status.MAINTAINED)
public final class Findings {
    private static final int PLACES_PER_RULE = 5;
    private static final int LONGEST_TEXT = 5000;
    private static final int LONGEST_CALL = 1600;

    private Findings() {}

    /** Returns the findings of one exercise: its failure, then one for each rule that it breaks. */
    public static List<Finding> of(ExerciseResult exercise) {
        List<Finding> findings = new ArrayList<>();
        if (exercise.status() != Status.PASSED) {
            findings.add(failure(exercise));
        }
        for (String rule : Words.rules(exercise)) {
            findings.add(brokenRule(exercise, rule));
        }
        return findings;
    }

    /**
     * Returns the findings worth a paragraph, causes before their consequences. A TODO is one only if some input
     * avoids it, and a fault that stops several exercises from compiling is told once.
     */
    public static List<Finding> of(List<ExerciseResult> exercises) {
        Map<String, Finding> findings = new LinkedHashMap<>();
        List<ExerciseResult> ordered = new ArrayList<>(exercises);
        ordered.sort(Comparator.comparing(exercise -> !exercise.blockedBy().isEmpty()));
        for (ExerciseResult exercise : ordered) {
            for (Finding finding : of(exercise)) {
                if (finding.status() == Status.NOT_COMPILED) {
                    String fault = (finding.exact() ? finding.place() : "") + " " + finding.why();
                    findings.merge(fault, finding, Findings::joined);
                } else if (finding.status() != Status.TODO || isHalfWritten(exercise)) {
                    findings.put(Integer.toString(findings.size()), finding);
                }
            }
        }
        return List.copyOf(findings.values());
    }

    private static boolean isHalfWritten(ExerciseResult exercise) {
        return exercise.blockedBy().isEmpty()
                && exercise.failure()
                        .filter(failure -> !failure.input().isEmpty())
                        .isPresent();
    }

    private static Finding joined(Finding first, Finding second) {
        List<String> names = new ArrayList<>(first.exercises());
        names.addAll(second.exercises());
        Place place = first.exact() ? first.place() : Place.NONE;
        return new Finding(first.status(), names, place, first.exact(), first.why(), List.of());
    }

    private static Finding failure(ExerciseResult exercise) {
        Failure failure = exercise.failure().orElse(Failure.of(exercise.status(), exercise.message(), Place.NONE));
        List<Fact> facts = new ArrayList<>();
        add(facts, "first", blocked(exercise.blockedBy()), Kind.ADVICE);
        add(facts, "input", Excerpt.of(failure.input(), ""), Kind.VALUE);
        if (failure.java().length() <= LONGEST_CALL) {
            add(facts, "java", failure.java(), Kind.CALL);
        } else {
            add(facts, "java", "too long to show here; grade --format json has it", Kind.PROSE);
        }
        add(facts, "expected", Excerpt.of(failure.expected(), failure.actual()), Kind.VALUE);
        add(facts, "actual", Excerpt.of(failure.actual(), failure.expected()), Kind.VALUE);
        // An answer that is built on a wrong one shows the other exercise's mistake.
        add(facts, "likely", exercise.blockedBy().isEmpty() ? failure.mistake() : "", Kind.ADVICE);
        add(facts, "test", failure.test().length() <= LONGEST_CALL ? failure.test() : "", Kind.CALL);
        for (Advice advice : exercise.advice()) {
            String where = advice.place().equals(failure.place()) ? "" : advice.place() + ": ";
            add(facts, "look", where + advice.text(), Kind.ADVICE);
        }
        add(facts, "printed", failure.output().isEmpty() ? exercise.output() : failure.output(), Kind.OUTPUT);
        add(facts, "groups", groups(exercise.groups()), Kind.PROSE);
        if (!exercise.carried().isEmpty()) {
            add(facts, "carried", "the model answer stood in for " + Words.list(exercise.carried()), Kind.PROSE);
        }
        boolean exact = failure.place().known();
        Place place = exact ? failure.place() : exercise.place();
        return new Finding(exercise.status(), List.of(exercise.name()), place, exact, safe(failure.why()), facts);
    }

    private static Finding brokenRule(ExerciseResult exercise, String rule) {
        List<Violation> all = exercise.violations().stream()
                .filter(violation -> violation.rule().equals(rule))
                .toList();
        Violation first = all.get(0);
        List<Fact> facts = new ArrayList<>();
        for (Violation other : all.subList(1, Math.min(all.size(), PLACES_PER_RULE))) {
            add(facts, "also", place(other) + ": " + other.reason(), Kind.PROSE);
        }
        if (all.size() > PLACES_PER_RULE) {
            add(facts, "also", Words.count(all.size() - PLACES_PER_RULE, "more place"), Kind.PROSE);
        }
        String cost = Points.format(first.percent()) + "% of the exercise's points";
        add(facts, "cost", all.size() > 1 ? cost + ", charged once" : cost, Kind.PROSE);
        String why = safe(rule + ": " + first.reason());
        return new Finding(Status.PASSED, List.of(exercise.name()), place(first), true, why, facts);
    }

    public static Place place(Violation violation) {
        return new Place(violation.file(), violation.line());
    }

    private static String blocked(List<String> failing) {
        if (failing.isEmpty()) {
            return "";
        }
        boolean one = failing.size() == 1;
        return "fix " + Words.list(failing) + ": this exercise calls " + (one ? "it, and it is" : "them, and they are")
                + " failing";
    }

    /** Explains partial credit. When no group passed there is none to explain. */
    private static String groups(List<GroupResult> groups) {
        List<String> failed = groups.stream()
                .filter(group -> !group.passed())
                .map(GroupResult::name)
                .toList();
        if (failed.isEmpty() || failed.size() == groups.size()) {
            return "";
        }
        return groups.size() - failed.size() + " of " + groups.size() + " passed; failing: "
                + String.join("; ", failed);
    }

    private static void add(List<Fact> facts, String label, String text, Kind kind) {
        if (!text.isBlank()) {
            facts.add(new Fact(label, safe(text), kind));
        }
    }

    private static String safe(String text) {
        return Text.printable(Words.cut(text, LONGEST_TEXT)).stripTrailing();
    }
}
