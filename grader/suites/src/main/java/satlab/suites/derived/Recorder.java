package satlab.suites.derived;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import satlab.grader.course.Exercise;
import satlab.suites.definition.Definitions;

/** Writes down the answers that the students' grader needs for a {@link Derived} exercise, in place of the model. */
@API(status = API.Status.INTERNAL)
public final class Recorder {
    // With up to four variables, this is about every formula as long as {{1, 2}, {-1, 3}, {4}}.
    private static final int TINY_WITH_NAMES = 12_000;
    private static final int TINY_WITH_AMOUNTS = 1500;
    private static final int TOP = 4;
    private static final int LARGEST_COMPARED = 60;
    private static final int FEWEST_COMPARED = 10;
    private static final Map<String, Map<String, String>> MADE = new ConcurrentHashMap<>();

    private Recorder() {}

    /** Returns the record by its path in the jar, or nothing for an exercise that judges answers by itself. */
    public static Map<String, String> of(Exercise exercise) {
        return MADE.computeIfAbsent(exercise.name(), name -> record(exercise));
    }

    private static Map<String, String> record(Exercise exercise) {
        if (!(Definitions.of(exercise) instanceof Derived derived)) {
            return Map.of();
        }
        Notes notes = new Notes(new Model(exercise));
        Selection selection = derived.selection(notes);
        selection.askAll();
        Recorded.Renumbering renumbering = renumbering(notes);
        notes.lines.put(Recorded.RENUMBERING, renumbering.name());
        Signature signature = selection.signature();
        if (signature.isOpen()) {
            boolean foreseen = renumbering != Recorded.Renumbering.UNFORESEEN;
            boolean names = notes.answers.keySet().stream().anyMatch(Arguments::hasNames);
            signature
                    .smallest(names ? TINY_WITH_NAMES : TINY_WITH_AMOUNTS, TOP, input -> !foreseen || isPlain(input))
                    .forEach(notes::answer);
        }
        return Map.of(
                Recorded.path(exercise),
                notes.lines.entrySet().stream()
                        .map(line -> line.getKey() + "\t" + line.getValue() + "\n")
                        .collect(Collectors.joining()));
    }

    private static boolean isPlain(Arguments input) {
        List<Integer> numbers = input.numbers();
        return numbers.isEmpty() || numbers.get(numbers.size() - 1) == numbers.size();
    }

    /** Takes a rule only if it holds on every public case, and those have gaps and very large numbers. */
    private static Recorded.Renumbering renumbering(Notes notes) {
        List<Arguments> inputs = notes.answers.keySet().stream()
                .filter(input -> input.hasNames() && input.size() <= LARGEST_COMPARED && !isPlain(input))
                .filter(input -> notes.answers.get(input).kind() != Answer.Kind.UNKNOWN)
                .toList();
        for (Recorded.Renumbering rule :
                List.of(Recorded.Renumbering.KEEPS_ANSWER, Recorded.Renumbering.RENUMBERS_ANSWER)) {
            if (inputs.size() >= FEWEST_COMPARED
                    && inputs.stream()
                            .allMatch(input -> rule.answer(input, notes.answer(Recorded.plain(input)))
                                    .filter(notes.answer(input)::equals)
                                    .isPresent())) {
                return rule;
            }
        }
        return Recorded.Renumbering.UNFORESEEN;
    }

    /** Notes all that it is asked. The students' grader chooses its cases by the same questions. */
    private static final class Notes implements Oracle {
        private final Oracle model;
        private final Map<Arguments, Answer> answers = new LinkedHashMap<>();
        private final SortedMap<String, String> lines = new TreeMap<>();

        Notes(Oracle model) {
            this.model = model;
        }

        @Override
        public Answer answer(Arguments input) {
            Answer answer = answers.computeIfAbsent(input, model::answer);
            lines.put(
                    Recorded.key(input),
                    switch (answer.kind()) {
                        case GIVEN -> answer.text();
                        case REFUSED -> Recorded.REFUSED;
                        case UNKNOWN -> Recorded.UNKNOWN;
                    });
            return answer;
        }

        @Override
        public long steps(String group, List<Arguments> cases) {
            long steps = model.steps(group, cases);
            lines.put(Recorded.STEPS + group, String.valueOf(steps));
            return steps;
        }
    }
}
