package satlab.grader.course;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads one {@code stageN.yaml}, and finds in the stage's files the exercises that the rubric lists. */
final class StageReader {
    private final int number;
    private final Yaml stage;
    private final Map<StageFile, Yaml> files = new LinkedHashMap<>();
    private final Map<StageFile, List<String>> methods = new LinkedHashMap<>();

    StageReader(int number, Yaml stage) {
        this.number = number;
        this.stage = stage.only(List.of("title", "elective", "files"));
        for (Yaml entry : stage.get("files").entries().values()) {
            entry.only(List.of("module", "suite", "helpers", "exercises"));
            String module = entry.get("module").text();
            String suite = entry.get("suite").text();
            files.put(new StageFile(number, module, entry.key(), suite, entry.texts("helpers")), entry);
        }
    }

    List<StageFile> files() {
        return List.copyOf(files.keySet());
    }

    /** Takes the rubric's {@code stages}. */
    Stage read(Yaml rubric) {
        List<Exercise> exercises = new ArrayList<>();
        if (number == Stage.WARM_UP && rubric.find("0").isEmpty()) {
            // A rubric from before the warm-up stays good, and does not set it.
            files().forEach(file -> methods(file).forEach(name -> exercises.add(plain(name, file))));
        } else {
            Yaml terms = rubric.find(String.valueOf(number))
                    .orElseThrow(() -> rubric.fault(
                            "stages lacks stage " + number + "; to leave a stage out, keep it and add skip: true"));
            terms.only(RubricReader.STAGE_KEYS).get("exercises").entries().values().stream()
                    .map(this::exercise)
                    .forEach(exercises::add);
        }
        boolean elective = stage.find("elective").map(Yaml::flag).orElse(false);
        return new Stage(number, stage.get("title").text(), elective, files(), List.copyOf(exercises));
    }

    private Exercise exercise(Yaml line) {
        String name = line.key();
        List<String> known = new ArrayList<>();
        for (StageFile file : files.keySet()) {
            Map<String, Yaml> described =
                    files.get(file).find("exercises").map(Yaml::entries).orElse(Map.of());
            if (described.containsKey(name)) {
                return described(file, described.get(name));
            }
            known.addAll(described.keySet());
        }
        List<StageFile> owners =
                files().stream().filter(file -> methods(file).contains(name)).toList();
        if (owners.size() == 1) {
            return plain(name, owners.get(0));
        }
        if (owners.size() > 1) {
            throw line.fault(names(owners, " and ") + " each have a method " + name + "; rename one");
        }
        for (StageFile other : Catalogue.files()) {
            if (Templates.publicMethods(other.className()).contains(name)) {
                throw line.fault(name + " is a method of " + other.fileName() + ", so list it under stage "
                        + other.stage() + ", not " + number);
            }
        }
        methods.values().forEach(known::addAll);
        throw line.fault("there is no public method " + name + " in " + names(files(), " or ")
                + CourseFileWords.nearest(name, known)
                        .map(near -> "; did you mean " + near + "?")
                        .orElse("; write it there, or take this line out"));
    }

    private List<String> methods(StageFile file) {
        return methods.computeIfAbsent(file, key -> Templates.publicMethods(key.className()));
    }

    private static String names(List<StageFile> files, String between) {
        return String.join(between, files.stream().map(StageFile::fileName).toList());
    }

    private static Exercise plain(String name, StageFile file) {
        return new Exercise(
                name, file, List.of(name), List.of(), Optional.empty(), new DefinedHints(file.stage(), name));
    }

    /** Reads an exercise that is more than one method of its own name. */
    private static Exercise described(StageFile file, Yaml exercise) {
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
        if (exercise.find("hint").isPresent() && exercise.find("hints").isPresent()) {
            throw exercise.fault(exercise.key() + " has both \"hint\" and \"hints\"; keep one");
        }
        List<String> hints = exercise.find("hint")
                .map(hint -> List.of(hint.text()))
                .or(() -> exercise.find("hints").map(listed -> exercise.texts("hints")))
                .orElseGet(() -> new DefinedHints(file.stage(), exercise.key()));
        return new Exercise(exercise.key(), file, methods, calls, judges, hints);
    }
}
