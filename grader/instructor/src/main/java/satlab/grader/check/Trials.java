package satlab.grader.check;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Contract;
import satlab.grader.course.Exercise;
import satlab.grader.course.StageFile;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Grader;
import satlab.grader.mark.Plan;
import satlab.grader.skeleton.Generated;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;
import satlab.grader.verdict.GroupResult;
import satlab.grader.verdict.Status;
import satlab.grader.verdict.Violation;

/** Marks three kinds of submission whose marks are known: the model answer, the stubs, and constant answers. */
final class Trials {
    private final Generated course;
    private final Grader grader;
    private final List<Exercise> exercises;
    private final Findings findings;

    Trials(Generated course, Grader grader, List<Exercise> exercises, Findings findings) {
        this.course = course;
        this.grader = grader;
        this.exercises = exercises;
        this.findings = findings;
    }

    /** Returns the steps of each exercise that passes. */
    Map<String, Long> model() {
        Map<String, Long> steps = new LinkedHashMap<>();
        for (ExerciseResult result : mark(file -> course.read(file.path()), exercises)) {
            Exercise exercise = Catalogue.exercise(result.name());
            if (result.status() == Status.PASSED) {
                steps.put(result.name(), result.steps());
            } else if (result.blockedBy().isEmpty()) {
                String input = result.failure().map(failure -> failure.java()).orElse("");
                add(
                        exercise,
                        "the model answer of " + result.name() + " fails: " + result.message()
                                + (input.isEmpty() || input.length() > 200 ? "" : ", on " + input)
                                + ". To see more, run ./satlab grade --exercise " + result.name());
            }
            for (Violation violation : result.violations()) {
                findings.add(
                        exercise.file().path(),
                        violation.line(),
                        "the model answer of " + result.name()
                                + " breaks its rule " + violation.rule() + ": " + violation.reason()
                                + ". Rewrite it, or take the rule out of rubric.yaml");
            }
        }
        return steps;
    }

    void stubs(Map<StageFile, String> released) {
        for (ExerciseResult result : mark(file -> released.getOrDefault(file, ""), exercises)) {
            if (result.status() != Status.TODO || !passed(result).isEmpty()) {
                add(
                        Catalogue.exercise(result.name()),
                        "as released, " + result.name()
                                + (passed(result).isEmpty()
                                        ? " is not a plain TODO: " + result.message()
                                                + ". Mend that in the model answer"
                                        : " already passes " + passed(result)
                                                + "; give each group a case that calls it, or skip it"));
            }
        }
    }

    /** Tries the answers that a student might give without solving anything. */
    void constants() {
        for (int round = 0; round < Constants.ROUNDS; round++) {
            Map<StageFile, String> sources = new LinkedHashMap<>();
            Map<String, String> answers = new LinkedHashMap<>();
            for (Exercise exercise : exercises) {
                Method method = exercise.file().api().stream()
                        .filter(one -> exercise.methods().equals(List.of(one.getName())))
                        .findFirst()
                        .orElse(null);
                String source = sources.computeIfAbsent(exercise.file(), file -> course.read(file.path()));
                List<String> constants = method == null ? List.of() : Constants.of(method);
                if (round < constants.size()) {
                    sources.put(exercise.file(), Constants.answering(source, exercise, constants.get(round)));
                    answers.put(exercise.name(), constants.get(round));
                }
            }
            List<Exercise> tried =
                    answers.keySet().stream().map(Catalogue::exercise).toList();
            for (ExerciseResult result : mark(file -> sources.getOrDefault(file, course.read(file.path())), tried)) {
                if (!passed(result).isEmpty()) {
                    add(
                            Catalogue.exercise(result.name()),
                            "\"return " + answers.get(result.name()) + ";\" passes "
                                    + passed(result) + " of " + result.name()
                                    + ". Give each group cases with different answers;"
                                    + " docs/your-own.md says how");
                }
            }
        }
    }

    private List<ExerciseResult> mark(Function<StageFile, String> text, List<Exercise> marked) {
        List<SourceFile> files = new ArrayList<>();
        Catalogue.files().forEach(file -> files.add(new SourceFile(file.path(), file.className(), text.apply(file))));
        files.removeIf(file -> file.text().isEmpty());
        List<ExerciseResult> results = new ArrayList<>();
        if (!marked.isEmpty()) {
            Plan plan = new Plan(marked, course.rubric(), 1, true, false);
            results.addAll(grader.grade(new Submission("check", files, List.of()), plan)
                    .exercises());
        }
        results.removeIf(result -> Catalogue.exercise(result.name()).isExamples());
        return results;
    }

    private static String passed(ExerciseResult result) {
        return result.groups().stream()
                .filter(GroupResult::passed)
                .map(group -> "\"" + group.name() + "\"")
                .collect(Collectors.joining(", "));
    }

    private void add(Exercise exercise, String words) {
        String path = exercise.file().path();
        findings.add(path, Contract.of(exercise, course.read(path)).line(), words);
    }
}
