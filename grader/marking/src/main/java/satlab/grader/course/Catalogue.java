package satlab.grader.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import satlab.formats.BadInput;

/**
 * The stages and exercises, read from {@code stage1.yaml}, {@code stage2.yaml} and so on. A students' version has only
 * the stages that are released, so the numbers may have gaps.
 */
public final class Catalogue {
    private static final int MAX_STAGE = 20;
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
        for (Stage stage : STAGES) {
            if (stage.number() == number) {
                return stage;
            }
        }
        if (unreleasedStages().contains(String.valueOf(number))) {
            throw new BadInput("stage " + number + " is not released yet; " + released());
        }
        boolean gapless = STAGES.size() > 1 && STAGES.get(STAGES.size() - 1).number() == STAGES.size();
        throw new BadInput(
                "there is no stage " + number + "; " + (gapless ? "the stages are 1 to " + STAGES.size() : released()));
    }

    /** Returns the numbers, as a rubric writes them, of the course's stages that this version does not have. */
    static List<String> unreleasedStages() {
        return unreleased().stream().map(Yaml::key).toList();
    }

    /** Finds an exercise in any letter case, or says which there are. */
    public static Exercise exercise(String name) {
        for (Exercise exercise : EXERCISES) {
            if (exercise.name().equalsIgnoreCase(name)) {
                return exercise;
            }
        }
        for (Yaml terms : unreleased()) {
            if (terms.get("exercises").entries().keySet().stream().anyMatch(name::equalsIgnoreCase)) {
                throw new BadInput(name + " is in stage " + terms.key() + ", which is not released yet; " + released());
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
        for (int number = 1; number <= MAX_STAGE; number++) {
            Optional<Yaml> stage = Yaml.resource("stage" + number + ".yaml");
            if (stage.isPresent()) {
                stages.add(StageReader.read(number, stage.get()));
            }
        }
        return List.copyOf(stages);
    }

    /** The packaged rubric is the whole course's, so it alone knows what is still to come. */
    private static List<Yaml> unreleased() {
        return Yaml.resource("rubric.yaml").orElseThrow().get("stages").entries().values().stream()
                .filter(terms -> !numbers().contains(terms.key()))
                .toList();
    }

    private static List<String> numbers() {
        return STAGES.stream().map(stage -> String.valueOf(stage.number())).toList();
    }

    private static String released() {
        return "this version has " + (STAGES.size() == 1 ? "stage " : "stages ") + String.join(", ", numbers());
    }
}
