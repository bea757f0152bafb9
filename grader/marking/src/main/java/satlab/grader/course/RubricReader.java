package satlab.grader.course;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads a rubric file over some defaults, refusing whatever it would otherwise have to guess or ignore. */
final class RubricReader {
    static final List<String> KEYS = List.of("format", "costs", "stages");
    static final List<String> STAGE_KEYS = List.of("rules", "exercises", "examples", "skip");

    private static final String FORMAT = "1";
    private static final int MAX_POINTS = 10_000;
    private static final List<Rule> ALL = List.of(Rule.values());
    private static final List<String> RULES = ALL.stream().map(Rule::toString).toList();
    private static final Rubric.Entry NOT_SET = new Rubric.Entry(0, List.of(), List.of());

    private final Map<Rule, Double> costs = new EnumMap<>(Rule.class);
    private final Map<String, Rubric.Entry> entries;
    private final Set<String> skipped;
    private final Map<Integer, Double> examples;
    private final List<String> unlisted = new ArrayList<>();

    RubricReader(Rubric defaults) {
        costs.putAll(defaults.costs());
        entries = new TreeMap<>(defaults.entries());
        skipped = new TreeSet<>(defaults.skipped());
        examples = new TreeMap<>(defaults.examples());
    }

    Rubric read(Yaml root) {
        Yaml format = root.only(KEYS).get("format");
        if (!format.text().equals(FORMAT)) {
            throw format.fault("this satlab reads rubric format " + FORMAT + ", not " + format.text());
        }
        root.find("costs")
                .ifPresent(given -> given.only(RULES)
                        .entries()
                        .forEach((name, cost) -> costs.put(ALL.get(RULES.indexOf(name)), number(cost, 100))));
        for (Rule rule : ALL) {
            if (!costs.containsKey(rule)) {
                throw root.get("costs").fault("costs lacks " + rule + "; to charge nothing for it, give it 0");
            }
        }
        root.find("stages").ifPresent(this::readStages);
        Catalogue.exercises().stream()
                .filter(exercise -> !entries.containsKey(exercise.name()))
                .forEach(this::skip);
        return new Rubric(
                Collections.unmodifiableMap(costs),
                Collections.unmodifiableMap(entries),
                Collections.unmodifiableSet(skipped),
                Collections.unmodifiableMap(examples));
    }

    /** Names the exercises that the defaults set, and that the file's stages leave out. */
    List<String> unlisted() {
        return unlisted;
    }

    /** A students' version may lack some stages. Their terms are passed over. */
    private void readStages(Yaml stages) {
        List<String> released = Catalogue.stages().stream()
                .map(stage -> String.valueOf(stage.number()))
                .toList();
        stages.only(Stream.concat(released.stream(), Catalogue.unreleasedStages().stream())
                .toList());
        stages.entries().forEach((number, terms) -> {
            if (released.contains(number)) {
                readStage(Catalogue.stage(Integer.parseInt(number)), terms.only(STAGE_KEYS));
            }
        });
    }

    private void readStage(Stage stage, Yaml terms) {
        boolean whole = skips(terms);
        examples.remove(stage.number());
        terms.find("examples")
                .map(given -> number(given.only(List.of("points")).get("points"), MAX_POINTS))
                .filter(points -> points > 0 && !whole)
                .ifPresent(points -> examples.put(stage.number(), points));
        if (whole) {
            stage.exercises().forEach(this::skip);
            return;
        }
        Map<String, Yaml> listed = terms.get("exercises")
                .only(stage.exercises().stream().map(Exercise::name).toList())
                .entries();
        if (listed.isEmpty()) {
            throw terms.fault("stage " + stage.number() + " lists no exercise; to leave it out, add skip: true");
        }
        for (Exercise exercise : stage.exercises()) {
            Yaml entry = listed.get(exercise.name());
            if (entry == null && !skipped.contains(exercise.name())) {
                unlisted.add(exercise.name());
            }
            if (entry == null || skips(entry.only(List.of("points", "rules", "uses", "skip")))) {
                skip(exercise);
            } else {
                skipped.remove(exercise.name());
                entries.put(exercise.name(), entry(terms, entry));
            }
        }
    }

    private void skip(Exercise exercise) {
        skipped.add(exercise.name());
        entries.put(exercise.name(), NOT_SET);
    }

    private static boolean skips(Yaml terms) {
        return terms.find("skip").map(Yaml::flag).orElse(false);
    }

    private static Rubric.Entry entry(Yaml stage, Yaml entry) {
        Set<Rule> rules = EnumSet.noneOf(Rule.class);
        stage.items("rules").forEach(name -> rules.add(rule(name)));
        entry.items("rules").forEach(name -> rules.add(rule(name)));
        List<String> uses =
                entry.items("uses").stream().map(RubricReader::method).toList();
        Yaml points = entry.find("points")
                .orElseThrow(() -> entry.fault(entry.key() + " lacks \"points\"; write {points: 5}, or {skip: true}"));
        return new Rubric.Entry(number(points, MAX_POINTS), List.copyOf(rules), uses);
    }

    private static Rule rule(Yaml name) {
        int index = RULES.indexOf(name.text());
        if (index < 0 || ALL.get(index) == Rule.USES) {
            List<String> own = RULES.stream()
                    .filter(rule -> !rule.equals(Rule.USES.toString()))
                    .toList();
            Optional<String> near = CourseFileWords.nearest(name.text(), own);
            throw name.fault("\"" + name.text() + "\" is not one of " + String.join(", ", own)
                    + near.map(rule -> "; did you mean " + rule + "?")
                            .orElse("; a method to reach is written uses: [name]"));
        }
        return ALL.get(index);
    }

    /** A misspelt method would cost every student points. Only a version with all stages can tell. */
    private static String method(Yaml name) {
        String method = name.text();
        List<String> known = new ArrayList<>(Catalogue.helpers());
        Catalogue.exercises().forEach(exercise -> known.addAll(exercise.methods()));
        if (!known.contains(method) && Catalogue.unreleasedStages().isEmpty()) {
            Catalogue.files().forEach(file -> known.addAll(Templates.publicMethods(file.className())));
            if (!known.contains(method)) {
                throw name.fault("the course has no method \"" + method + "\" to use"
                        + CourseFileWords.nearest(method, known)
                                .map(near -> "; did you mean " + near + "?")
                                .orElse(""));
            }
        }
        return method;
    }

    private static double number(Yaml value, int max) {
        String text = value.text();
        if (!text.matches("\\d{1,9}(\\.\\d{1,2})?") || new BigDecimal(text).doubleValue() > max) {
            throw value.fault(value.key() + " must be a number from 0 to " + max
                    + " with at most two decimals after a point, not \"" + text + "\"");
        }
        return Double.parseDouble(text);
    }
}
