package satlab.grader.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads one {@code stageN.yaml}. */
final class StageReader {
    private StageReader() {}

    static Stage read(int number, Yaml stage) {
        stage.only(List.of("title", "elective", "files"));
        List<StageFile> files = new ArrayList<>();
        List<Exercise> exercises = new ArrayList<>();
        for (Yaml entry : stage.get("files").entries().values()) {
            entry.only(List.of("module", "suite", "helpers", "exercises"));
            StageFile file = new StageFile(
                    number,
                    entry.get("module").text(),
                    entry.key(),
                    entry.get("suite").text(),
                    entry.texts("helpers"));
            files.add(file);
            for (Yaml exercise : entry.get("exercises").entries().values()) {
                exercises.add(exercise(file, exercise));
            }
        }
        boolean elective =
                stage.find("elective").map(flag -> flag.text().equals("true")).orElse(false);
        return new Stage(number, stage.get("title").text(), elective, List.copyOf(files), List.copyOf(exercises));
    }

    private static Exercise exercise(StageFile file, Yaml exercise) {
        exercise.only(List.of("methods", "calls", "judges", "hint", "hints"));
        List<String> methods =
                exercise.find("methods").isPresent() ? exercise.texts("methods") : List.of(exercise.key());
        List<String> calls = exercise.texts("calls");
        // A stage written without the key must keep its marks.
        Optional<String> judges =
                exercise.find("judges").map(Yaml::text).or(() -> calls.stream().findFirst());
        if (judges.isPresent() && !calls.contains(judges.get())) {
            throw exercise.fault(exercise.key() + " judges " + judges.get() + ", which is not among its calls");
        }
        return new Exercise(exercise.key(), file, methods, calls, judges, hints(exercise));
    }

    private static List<String> hints(Yaml exercise) {
        List<String> steps = exercise.texts("hints");
        if (steps.isEmpty()) {
            return List.of(exercise.get("hint").text());
        }
        if (exercise.find("hint").isPresent()) {
            throw exercise.fault(exercise.key() + " has both \"hint\" and \"hints\"; keep one");
        }
        return steps;
    }
}
