package satlab.grader.mark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.course.Rule;
import satlab.grader.rules.Finding;
import satlab.grader.rules.Reading;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Violation;

/**
 * What the rubric makes of an exercise's code.
 *
 * @param violations at most one for each rule
 * @param doubts what may break a rule, and costs nothing
 */
record Deductions(List<Violation> violations, List<Note> doubts) {
    static Deductions of(Exercise exercise, Reading reading, Rubric rubric) {
        List<Violation> violations = new ArrayList<>();
        List<Note> doubts = new ArrayList<>();
        for (Rule rule : Rule.values()) {
            List<Finding> findings = findings(rule, exercise, reading, rubric.of(exercise));
            Optional<Finding> sure = findings.stream().filter(Finding::sure).findFirst();
            if (sure.isPresent()) {
                Place place = sure.get().place();
                violations.add(new Violation(
                        rule.toString(),
                        place.file(),
                        place.line(),
                        sure.get().reason(),
                        rubric.costs().get(rule)));
            } else if (!findings.isEmpty()) {
                Finding doubt = findings.get(0);
                doubts.add(Note.forStaff(doubt.reason() + " (" + rule + "; nothing deducted)", doubt.place()));
            }
        }
        return new Deductions(List.copyOf(violations), doubts);
    }

    private static List<Finding> findings(Rule rule, Exercise exercise, Reading reading, Rubric.Entry terms) {
        if (rule != Rule.USES) {
            return reading.findings().stream()
                    .filter(finding -> finding.rule() == rule && terms.rules().contains(rule))
                    .toList();
        }
        List<String> unused =
                terms.uses().stream().filter(name -> !uses(reading, name)).toList();
        // The call may be in the part that is not written, or did not compile.
        if (reading.unfinished()) {
            return List.of();
        }
        if (unused.isEmpty()) {
            return reading.doubtfulUses(terms.uses());
        }
        List<String> namesakes =
                unused.stream().filter(reading.reached()::contains).toList();
        List<String> names = unused.stream()
                .map(name -> namesakes.contains(name)
                        ? Catalogue.exercise(name).file().simpleName() + "." + name
                        : name)
                .toList();
        String reason = exercise.name() + " never calls " + String.join(" or ", names)
                + (namesakes.isEmpty() ? "" : "; it calls another method of the same name");
        return List.of(new Finding(rule, reading.place(), reason, true));
    }

    /** A helper that only shares an exercise's name is not that exercise. */
    private static boolean uses(Reading reading, String name) {
        boolean exercise =
                Catalogue.exercises().stream().anyMatch(other -> other.name().equals(name));
        return (exercise ? reading.calls() : reading.reached()).contains(name);
    }
}
