package satlab.grader.course;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads a rubric file, refusing whatever it would otherwise have to guess or ignore. */
final class RubricReader {
    private static final String FORMAT = "1";
    private static final int MAX_POINTS = 10_000;
    private static final List<Rule> ALL = List.of(Rule.values());
    private static final List<String> RULES = ALL.stream().map(Rule::toString).toList();

    private RubricReader() {}

    static Rubric read(Yaml root, Rubric defaults) {
        Yaml format = root.only(List.of("format", "costs", "stages")).get("format");
        if (!format.text().equals(FORMAT)) {
            throw format.fault("this satlab reads rubric format " + FORMAT + ", not " + format.text());
        }
        Map<Rule, Double> costs = new EnumMap<>(Rule.class);
        costs.putAll(defaults.costs());
        root.find("costs")
                .ifPresent(given -> given.only(RULES)
                        .entries()
                        .forEach((name, cost) -> costs.put(ALL.get(RULES.indexOf(name)), number(cost, 100))));

        Map<String, Rubric.Entry> entries = new TreeMap<>(defaults.entries());
        root.find("stages").ifPresent(stages -> readStages(stages, entries));
        return new Rubric(Collections.unmodifiableMap(costs), Collections.unmodifiableMap(entries));
    }

    /** A students' version may lack some stages. Their terms are passed over. */
    private static void readStages(Yaml stages, Map<String, Rubric.Entry> entries) {
        List<String> released = Catalogue.stages().stream()
                .map(stage -> String.valueOf(stage.number()))
                .toList();
        if (!released.containsAll(stages.entries().keySet())) {
            stages.only(Stream.concat(released.stream(), Catalogue.unreleasedStages().stream())
                    .toList());
        }
        stages.entries().forEach((number, terms) -> {
            if (released.contains(number)) {
                readStage(Catalogue.stage(Integer.parseInt(number)), terms, entries);
            }
        });
    }

    private static void readStage(Stage stage, Yaml terms, Map<String, Rubric.Entry> entries) {
        Yaml listed = terms.only(List.of("rules", "exercises"))
                .get("exercises")
                .only(stage.exercises().stream().map(Exercise::name).toList());
        for (Exercise exercise : stage.exercises()) {
            Yaml entry = listed.find(exercise.name())
                    .orElseThrow(() -> listed.fault("stage " + stage.number() + " lacks " + exercise.name()
                            + "; give it 0 points to leave it out"))
                    .only(List.of("points", "rules", "uses"));
            Set<Rule> rules = EnumSet.noneOf(Rule.class);
            terms.items("rules").forEach(name -> rules.add(rule(name)));
            entry.items("rules").forEach(name -> rules.add(rule(name)));
            List<String> uses =
                    entry.items("uses").stream().map(RubricReader::method).toList();
            entries.put(
                    exercise.name(),
                    new Rubric.Entry(number(entry.get("points"), MAX_POINTS), List.copyOf(rules), uses));
        }
    }

    private static Rule rule(Yaml name) {
        int index = RULES.indexOf(name.text());
        if (index < 0 || ALL.get(index) == Rule.USES) {
            throw name.fault("\"" + name.text() + "\" is not one of no-round-trip, no-iteration, no-mutation;"
                    + " a method to reach is written uses: [name]");
        }
        return ALL.get(index);
    }

    /** A misspelt method would cost every student points. Only a version with all stages can tell. */
    private static String method(Yaml name) {
        String method = name.text();
        boolean known = Catalogue.helpers().contains(method)
                || Catalogue.exercises().stream().anyMatch(e -> e.methods().contains(method))
                || Catalogue.files().stream()
                        .flatMap(file -> file.api().stream())
                        .anyMatch(given -> given.getName().equals(method));
        if (!known && Catalogue.unreleasedStages().isEmpty()) {
            throw name.fault("the course has no method \"" + method + "\" to use");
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
