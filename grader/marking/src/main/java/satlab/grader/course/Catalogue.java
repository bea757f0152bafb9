package satlab.grader.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import satlab.formats.BadInput;

/** The stages and exercises, read from {@code stage1.yaml}, {@code stage2.yaml} and so on, up to the first gap. */
public final class Catalogue {
    private static final List<Stage> STAGES = read();
    private static final List<StageFile> FILES =
            STAGES.stream().flatMap(stage -> stage.files().stream()).toList();
    private static final List<Exercise> EXERCISES =
            STAGES.stream().flatMap(stage -> stage.exercises().stream()).toList();

    private Catalogue() {}

    public static List<Stage> stages() {
        return STAGES;
    }

    public static List<StageFile> files() {
        return FILES;
    }

    /** Returns the files of the stages that are not elective. */
    public static List<StageFile> coreFiles() {
        return FILES.stream().filter(file -> !stage(file.stage()).elective()).toList();
    }

    public static List<Exercise> exercises() {
        return EXERCISES;
    }

    /** Returns the names of all {@linkplain StageFile#helpers helpers}. */
    public static List<String> helpers() {
        return FILES.stream().flatMap(file -> file.helpers().stream()).toList();
    }

    /** Finds a stage, or says which there are. */
    public static Stage stage(int number) {
        if (number < 1 || number > STAGES.size()) {
            throw new BadInput("there is no stage " + number + "; the stages are 1 to " + STAGES.size());
        }
        return STAGES.get(number - 1);
    }

    /** Finds an exercise in any letter case, or says which there are. */
    public static Exercise exercise(String name) {
        for (Exercise exercise : EXERCISES) {
            if (exercise.name().equalsIgnoreCase(name)) {
                return exercise;
            }
        }
        String start = name.substring(0, Math.min(3, name.length())).toLowerCase(Locale.ROOT);
        List<Exercise> alike = EXERCISES.stream()
                .filter(exercise -> exercise.name().toLowerCase(Locale.ROOT).contains(start))
                .toList();
        throw new BadInput("there is no exercise \"" + name + "\"; try "
                + (alike.isEmpty() ? EXERCISES : alike)
                        .stream().map(Exercise::name).collect(Collectors.joining(", ")));
    }

    /** Finds the stage file with this qualified class name. */
    public static Optional<StageFile> file(String className) {
        return FILES.stream().filter(file -> file.className().equals(className)).findFirst();
    }

    /** Finds the exercise that a method belongs to. */
    public static Optional<Exercise> exerciseOf(String className, String method) {
        return EXERCISES.stream()
                .filter(exercise -> exercise.file().className().equals(className))
                .filter(exercise -> exercise.methods().contains(method))
                .findFirst();
    }

    /** Tells whether this is the instructor's edition, which has the hidden suites and the model answer. */
    public static boolean instructorEdition() {
        return Catalogue.class.getResource("/" + FILES.get(0).hiddenSuite().replace('.', '/') + ".class") != null;
    }

    private static List<Stage> read() {
        List<Stage> stages = new ArrayList<>();
        while (true) {
            Optional<Yaml> next = Yaml.resource("stage" + (stages.size() + 1) + ".yaml");
            if (next.isEmpty()) {
                return List.copyOf(stages);
            }
            stages.add(read(stages.size() + 1, next.get().only(List.of("title", "elective", "files"))));
        }
    }

    private static Stage read(int number, Yaml stage) {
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
                exercise.only(List.of("methods", "calls", "hint"));
                List<String> methods =
                        exercise.find("methods").isPresent() ? exercise.texts("methods") : List.of(exercise.key());
                exercises.add(new Exercise(
                        exercise.key(),
                        file,
                        methods,
                        exercise.texts("calls"),
                        exercise.get("hint").text()));
            }
        }
        boolean elective =
                stage.find("elective").map(flag -> flag.text().equals("true")).orElse(false);
        return new Stage(number, stage.get("title").text(), elective, List.copyOf(files), List.copyOf(exercises));
    }
}
