package satlab.grader.examples;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.examples.Verdict.Faulty;
import satlab.grader.examples.Verdict.Kind;
import satlab.grader.examples.Verdict.Right;
import satlab.grader.mark.ExampleTally;
import satlab.suites.contract.Mistake;
import satlab.suites.definition.Definitions;

/** The verdicts on a file, as far as they concern some exercises. */
record Judged(List<Exercise> exercises, List<Verdict> verdicts) {
    static Judged of(String file, Rubric rubric, List<Exercise> exercises) {
        return new Judged(exercises.stream().filter(rubric::sets).toList(), Judge.all(file, rubric));
    }

    /** Widens this to every exercise that the file names. */
    Judged withAllThatAreNamed() {
        Set<Exercise> wanted = new HashSet<>(exercises);
        all(Right.class).forEach(right -> wanted.add(right.exercise()));
        all(Faulty.class).forEach(fault -> fault.exercise().ifPresent(wanted::add));
        return new Judged(
                Catalogue.exercises().stream().filter(wanted::contains).toList(), verdicts);
    }

    /** The examples of one exercise, and the mistakes that they do and do not catch. */
    record Part(
            Exercise exercise,
            List<Right> right,
            List<Faulty> wrong,
            List<Mistake<?>> caught,
            List<Mistake<?>> missed) {
        boolean begun() {
            return !right.isEmpty() || !wrong.isEmpty();
        }

        int mistakes() {
            return caught.size() + missed.size();
        }

        ExampleTally tally() {
            List<ExampleTally.Wrong> lines = wrong.stream()
                    .map(one -> new ExampleTally.Wrong(one.line(), one.example(), one.why()))
                    .toList();
            return new ExampleTally(exercise.name(), right.size(), lines, caught.size(), mistakes());
        }
    }

    List<Part> parts() {
        return exercises.stream().filter(Judge::takesExamples).map(this::part).toList();
    }

    /** Lists the entries that are not right, in the file's order. One that names no exercise concerns them all. */
    List<Faulty> faults() {
        return all(Faulty.class).stream()
                .filter(fault -> fault.exercise().map(exercises::contains).orElse(true))
                .toList();
    }

    List<Faulty> faults(Kind... kinds) {
        return faults().stream()
                .filter(fault -> List.of(kinds).contains(fault.kind()))
                .toList();
    }

    int caught() {
        return parts().stream().mapToInt(part -> part.caught().size()).sum();
    }

    int mistakes() {
        return parts().stream().mapToInt(Part::mistakes).sum();
    }

    /** Says how many examples are right and wrong, and what they catch. */
    String summary() {
        int right = parts().stream().mapToInt(part -> part.right().size()).sum();
        return right + " right and " + faults(Kind.WRONG).size() + " wrong"
                + (faults(Kind.UNREADABLE).isEmpty()
                        ? ""
                        : ", " + faults(Kind.UNREADABLE).size() + " unreadable")
                + (mistakes() == 0 ? "" : ", catching " + caught() + " of " + mistakes() + " mistakes");
    }

    private Part part(Exercise exercise) {
        List<Right> right = all(Right.class).stream()
                .filter(one -> one.exercise().equals(exercise))
                .toList();
        List<Faulty> wrong = all(Faulty.class).stream()
                .filter(one -> one.kind() == Kind.WRONG && one.exercise().equals(Optional.of(exercise)))
                .toList();
        List<Mistake<?>> mistakes = List.copyOf(Definitions.of(exercise).allMistakes());
        List<Mistake<?>> caught = mistakes.stream()
                .filter(mistake -> right.stream().anyMatch(one -> one.caught().contains(mistake)))
                .toList();
        List<Mistake<?>> missed =
                mistakes.stream().filter(mistake -> !caught.contains(mistake)).toList();
        return new Part(exercise, right, wrong, caught, missed);
    }

    private <V extends Verdict> List<V> all(Class<V> type) {
        return verdicts.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
