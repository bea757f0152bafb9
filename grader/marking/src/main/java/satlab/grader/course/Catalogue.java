package satlab.grader.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apiguardian.api.API;
import satlab.formats.BadInput;

/**
 * The stages, read from {@code stage0.yaml}, {@code stage1.yaml} and so on, and their exercises, which are those that
 * the course's rubric lists, set or not. A students' version has only the stages that are released, so the numbers may
 * have gaps.
 */
@API(status = API.Status.MAINTAINED)
public final class Catalogue {
    private static final int MAX_STAGE = 20;
    private static final List<StageReader> READERS = readers();
    private static final List<StageFile> FILES =
            READERS.stream().flatMap(stage -> stage.files().stream()).toList();
    private static final boolean INSTRUCTOR =
            Catalogue.class.getResource("/satlab/grader/skeleton/SkeletonCommand.class") != null;

    // Not read while the class is set up, where a fault in the rubric would surface as a stack trace.
    private static volatile Listed listed;

    private record Listed(Yaml rubric, List<Stage> stages, List<Exercise> exercises) {}

    private Catalogue() {}

    public static List<Stage> stages() {
        return READERS.isEmpty() ? List.of() : listed().stages();
    }

    public static List<StageFile> files() {
        return FILES;
    }

    /** Returns the files of the stages that are not elective. */
    public static List<StageFile> coreFiles() {
        return FILES.stream().filter(file -> !stage(file.stage()).elective()).toList();
    }

    public static List<Exercise> exercises() {
        return READERS.isEmpty() ? List.of() : listed().exercises();
    }

    /** Returns the names of all {@linkplain StageFile#helpers helpers}. */
    public static List<String> helpers() {
        return FILES.stream().flatMap(file -> file.helpers().stream()).toList();
    }

    /** Finds a stage, or says which there are. */
    public static Stage stage(int number) {
        for (Stage stage : stages()) {
            if (stage.number() == number) {
                return stage;
            }
        }
        if (unreleasedStages().contains(String.valueOf(number))) {
            throw new BadInput("stage " + number + " is not released yet; " + released());
        }
        int first = stages().get(0).number();
        int last = stages().get(stages().size() - 1).number();
        boolean gapless = last > first && last - first + 1 == stages().size();
        throw new BadInput("there is no stage " + number + "; "
                + (gapless ? "the stages are " + first + " to " + last : released()));
    }

    /** Refuses a stage that only the rubric has. A students' version cannot tell it from one that is still to come. */
    public static void requireAllStages() {
        unreleased().stream().findFirst().ifPresent(terms -> {
            throw terms.fault(
                    "there is no stage " + terms.key() + "; " + released() + ". CONTRIBUTING.md says how to add one");
        });
    }

    /** Returns the numbers, as a rubric writes them, of the course's stages that this version does not have. */
    static List<String> unreleasedStages() {
        return unreleased().stream().map(Yaml::key).toList();
    }

    /** Finds an exercise in any letter case, or says which there are. */
    public static Exercise exercise(String name) {
        for (Exercise exercise : exercises()) {
            if (exercise.name().equalsIgnoreCase(name)) {
                return exercise;
            }
        }
        for (Stage stage : stages()) {
            if (stage.examples().name().equalsIgnoreCase(name)) {
                return stage.examples();
            }
        }
        for (Yaml terms : unreleased()) {
            if (terms.get("exercises").entries().keySet().stream().anyMatch(name::equalsIgnoreCase)) {
                throw new BadInput(name + " is in stage " + terms.key() + ", which is not released yet; " + released());
            }
        }
        String start = name.substring(0, Math.min(3, name.length())).toLowerCase(Locale.ROOT);
        List<String> names =
                Rubric.standard().exercises().stream().map(Exercise::name).toList();
        List<String> alike = names.stream()
                .filter(other -> other.toLowerCase(Locale.ROOT).contains(start))
                .toList();
        throw new BadInput(
                "there is no exercise \"" + name + "\"; try " + String.join(", ", alike.isEmpty() ? names : alike));
    }

    /** Finds the stage file with this qualified class name. */
    public static Optional<StageFile> file(String className) {
        return FILES.stream().filter(file -> file.className().equals(className)).findFirst();
    }

    /** Finds the exercise that a method belongs to. */
    public static Optional<Exercise> exerciseOf(String className, String method) {
        return exercises().stream()
                .filter(exercise -> exercise.file().className().equals(className))
                .filter(exercise -> exercise.methods().contains(method))
                .findFirst();
    }

    /** Tells whether this is the instructor's edition, which has the hidden suites and the model answer. */
    public static boolean instructorEdition() {
        return INSTRUCTOR;
    }

    /** Returns the packaged {@code rubric.yaml}. */
    static Yaml rubric() {
        return listed().rubric();
    }

    private static List<StageReader> readers() {
        List<StageReader> readers = new ArrayList<>();
        for (int number = Stage.WARM_UP; number <= MAX_STAGE; number++) {
            Optional<Yaml> stage = Yaml.resource("stage" + number + ".yaml");
            if (stage.isPresent()) {
                readers.add(new StageReader(number, stage.get()));
            }
        }
        return List.copyOf(readers);
    }

    private static Listed listed() {
        Listed known = listed;
        return known == null ? read() : known;
    }

    private static synchronized Listed read() {
        if (listed == null) {
            Yaml rubric = Yaml.resource("rubric.yaml")
                    .orElseThrow(() -> new BadInput("this build of satlab has no rubric.yaml; put it back at the root"))
                    .only(RubricReader.KEYS);
            List<Stage> stages = READERS.stream()
                    .map(stage -> stage.read(rubric.get("stages")))
                    .toList();
            List<Exercise> exercises =
                    stages.stream().flatMap(stage -> stage.exercises().stream()).toList();
            refuseNamesakes(rubric, exercises);
            listed = new Listed(rubric, stages, exercises);
        }
        return listed;
    }

    /** Flags, reports and sheets know an exercise by its name alone, in any letter case. */
    private static void refuseNamesakes(Yaml rubric, List<Exercise> exercises) {
        Map<String, Exercise> seen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Exercise exercise : exercises) {
            Exercise first = seen.putIfAbsent(exercise.name(), exercise);
            if (first != null) {
                throw rubric.get("stages")
                        .get(String.valueOf(exercise.stage()))
                        .get("exercises")
                        .get(exercise.name())
                        .fault("stage " + first.stage() + " has an exercise " + first.name() + " too; rename one");
            }
        }
    }

    /** The packaged rubric is the whole course's, so it alone knows what is still to come. */
    private static List<Yaml> unreleased() {
        return rubric().get("stages").entries().values().stream()
                .filter(terms -> !numbers().contains(terms.key()))
                .toList();
    }

    private static List<String> numbers() {
        return stages().stream().map(stage -> String.valueOf(stage.number())).toList();
    }

    private static String released() {
        return "this version has " + (stages().size() == 1 ? "stage " : "stages ") + String.join(", ", numbers());
    }
}
