package satlab.suites.derived;

import io.vavr.collection.Traversable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Source;
import satlab.suites.kit.Group;
import satlab.suites.kit.Ladder;
import satlab.suites.notation.Notation;

/**
 * Chooses an exercise's cases. Many inputs are made, and the model's answers decide which are kept: those that differ
 * most, so that a rare answer is met and no constant passes a group.
 */
final class Selection {
    private static final Group EDGES = Group.of("edge cases", 3);
    private static final Group RANDOM = Group.of("random", 4);

    // Close together at first, so that not even exponential code runs out of steps between two of them.
    private static final int[] SIZES = {6, 8, 10, 12, 14, 17, 20, 24, 28, 33, 40, 50, 66, 90, 130, 270, 1030};
    private static final int SMALLEST = 300;
    private static final int RENUMBERED = 12;
    private static final int DRAWN = 400;
    private static final int KEPT = 60;
    private static final int IN_A_ROUND = 16;
    private static final int KINDS_TRIED = 300;
    private static final int KINDS_KEPT = 10;
    private static final int MARGIN = 100;
    private static final int MOST_TRIES = 50;

    private final Signature signature;
    private final Oracle oracle;
    private final Predicate<Arguments> precondition;
    private final List<Arguments> examples;
    private final List<Arguments> written;
    private final Map<Source, List<Arguments>> random = new HashMap<>();
    private final Map<Source, List<Long>> kinds = new HashMap<>();
    private final Map<List<Object>, List<Arguments>> rungs = new HashMap<>();
    private final Map<Long, Integer> beyondTheModel = new HashMap<>();
    private List<Arguments> edges;

    /** Takes the Javadoc's examples, and any further cases that an instructor has written. */
    Selection(
            Signature signature,
            Oracle oracle,
            Predicate<Arguments> precondition,
            List<Arguments> examples,
            List<Arguments> written) {
        this.signature = signature;
        this.oracle = oracle;
        this.precondition = precondition;
        this.examples = examples;
        this.written = written;
    }

    Signature signature() {
        return signature;
    }

    /** Adds the usual groups. */
    Cases<Arguments> addTo(Cases<Arguments> cases) {
        cases.examples(varied(examples).stream().map(Arguments::toString).toArray(String[]::new))
                .drawn(funded(EDGES, edges()), this::edges)
                .tryingMistakesOn(this::edges);
        return !signature.isOpen()
                ? cases
                : cases.drawn(funded(RANDOM, random(Source.PUBLIC)), this::drawn)
                        .drawn(Ladder.LARGE, source -> source.large("large", (any, size) -> rung(source, size), SIZES));
    }

    /** Asks the oracle all that making and running the public cases will ask. */
    void askAll() {
        addTo(Cases.unwritten());
        if (signature.isOpen()) {
            IntStream.of(SIZES).forEach(size -> rung(Source.PUBLIC, size));
        }
    }

    private Group funded(Group group, List<Arguments> cases) {
        // A round figure, since the steps differ a little from one JDK to another.
        long needed = 2 * Long.highestOneBit(MARGIN * oracle.steps(group.name(), cases));
        return group.withBudget(Math.max(group.budget(), needed));
    }

    /** Lists the smallest inputs, and some of them again under very large numbers. */
    private List<Arguments> edges() {
        if (edges == null) {
            Set<Arguments> inputs = new LinkedHashSet<>(written);
            inputs.addAll(examples);
            if (signature.isOpen()) {
                inputs.addAll(signature.smallest(SMALLEST / 2, 2, input -> true));
                inputs.addAll(signature.smallest(SMALLEST / 2, 3, input -> !inputs.contains(input)));
                List<Arguments> numbered = inputs.stream()
                        .filter(input -> !input.numbers().isEmpty())
                        .toList();
                List<Arguments> chosen = Stream.concat(
                                spread(numbered, RENUMBERED).stream(),
                                spread(random(Source.PUBLIC), RENUMBERED).stream())
                        .toList();
                chosen.forEach(input -> inputs.addAll(enlarged(input)));
            }
            edges = bySize(covered(List.copyOf(inputs)));
        }
        return edges;
    }

    private Iterable<Arguments> edges(Source source) {
        List<Arguments> all = edges();
        if (source == Source.PUBLIC || !signature.isOpen() || all.isEmpty()) {
            return all;
        }
        return source.cases("edges", List.<Arguments>of(), IN_A_ROUND, (chance, index) -> {
            Arguments input = all.get(chance.nextInt(all.size()));
            Arguments moved = withGaps(input, chance);
            return covers(moved) ? moved : input;
        });
    }

    /** Amounts stay far from overflow, where two right solutions may differ. */
    private static List<Arguments> enlarged(Arguments input) {
        Arguments plain = Recorded.plain(input);
        List<Arguments> large = new ArrayList<>(
                List.of(plain.renumbered(number -> 200 + number), plain.scaled(number -> 101 * (number % 40))));
        if (input.hasNames()) {
            // The first are beyond any sentinel, and the second are all alike in their lowest 16 bits.
            large.add(plain.renumbered(number -> 2_147_482_000 + number));
            large.add(plain.renumbered(number -> number << Short.SIZE));
        }
        return large;
    }

    private List<Arguments> random(Source source) {
        return random.computeIfAbsent(source, key -> {
            Random chance = source.random("derived");
            List<Arguments> drawn = IntStream.range(0, DRAWN)
                    .mapToObj(index -> draw(chance, index))
                    .distinct()
                    .toList();
            return spread(drawn, KEPT);
        });
    }

    private Iterable<Arguments> drawn(Source source) {
        List<Arguments> fixed = varied(random(source));
        if (source == Source.PUBLIC || fixed.isEmpty()) {
            return fixed;
        }
        return source.cases(
                "random",
                fixed,
                IN_A_ROUND,
                (chance, index) -> IntStream.range(0, MOST_TRIES)
                        .mapToObj(tries -> draw(chance, index))
                        .filter(this::covers)
                        .findFirst()
                        .orElse(fixed.get(0)));
    }

    /** Few variables make the arguments meet, and many make them pass by one another. */
    private Arguments draw(Random chance, int index) {
        Arguments input = signature.draw(chance, 2 + index % 11, 2 + chance.nextInt(chance.nextBoolean() ? 3 : 8));
        if (index % 3 == 0) {
            input = input.scaled(number -> number * (1 + index % 7) + index % 2);
        }
        return index % 2 == 0 && input.hasNames() ? withGaps(input, chance) : input;
    }

    private static Arguments withGaps(Arguments input, Random chance) {
        Map<Integer, Integer> moved = new HashMap<>();
        int next = 0;
        for (int number : input.numbers()) {
            next += 1 + chance.nextInt(9);
            moved.put(number, next);
        }
        return input.renumbered(moved::get);
    }

    /** Makes the large inputs of one size. A kind that the model cannot afford at one size is not tried above it. */
    private List<Arguments> rung(Source source, int size) {
        if (IntStream.of(SIZES).noneMatch(listed -> listed == size)) {
            return List.of();
        }
        return rungs.computeIfAbsent(List.of(source, size), key -> {
            List<Arguments> inputs = new ArrayList<>();
            for (long kind : kinds.computeIfAbsent(source, this::kinds)) {
                if (size < beyondTheModel.getOrDefault(kind, Integer.MAX_VALUE)) {
                    Arguments input = signature.large(kind, size);
                    if (covers(input)) {
                        inputs.add(input);
                    } else if (precondition.test(input) && input.answer(oracle).kind() == Answer.Kind.UNKNOWN) {
                        beyondTheModel.put(kind, size);
                    }
                }
            }
            return size == SIZES[0] ? varied(inputs) : bySize(inputs);
        });
    }

    /**
     * Tries many kinds of large input at the least size. The best are those whose answer hangs on the first or the last
     * member, since they catch code that stops early at any size.
     */
    private List<Long> kinds(Source source) {
        Random chance = source.random("kinds");
        // Two collections must also fit each other, which few kinds do.
        long collections = Math.max(
                1,
                signature.parameters().stream()
                        .filter(one -> !(one.domain().orElseThrow() instanceof Whole))
                        .count());
        Map<List<Object>, Long> found = new LinkedHashMap<>();
        for (int i = 0; i < KINDS_TRIED * collections; i++) {
            long kind = chance.nextLong();
            Arguments input = signature.large(kind, SIZES[0]);
            Arguments next = signature.large(kind, SIZES[1]);
            if (covers(input) && !next.equals(input)) {
                String answer = input.answer(oracle).text();
                List<Object> traits = new ArrayList<>();
                for (int at = 0; at < input.values().size(); at++) {
                    Growth growth =
                            Growth.of(input.values().get(at), next.values().get(at));
                    List<Arguments> shorter = growth == Growth.NONE ? List.of() : input.shortened(at);
                    traits.add(growth);
                    for (int end = 0; end < 2; end++) {
                        traits.add(end < shorter.size()
                                && covers(shorter.get(end))
                                && !shorter.get(end).answer(oracle).text().equals(answer));
                    }
                }
                traits.add(answer.replaceAll("(?s)(?<=.)[^a-zA-Z].*", "").replaceAll("[1-9]", "1"));
                found.putIfAbsent(traits, kind);
            }
        }
        // Each next kind is the one that brings most traits that none has yet; a member that decides counts double.
        List<Long> kept = new ArrayList<>();
        Set<List<Object>> seen = new LinkedHashSet<>();
        while (!found.isEmpty() && kept.size() < KINDS_KEPT) {
            List<Object> best = found.keySet().stream()
                    .max(Comparator.comparingLong(traits -> pairs(traits)
                            .filter(pair -> !seen.contains(pair))
                            .mapToLong(pair -> pair.contains(true) ? 2 : 1)
                            .sum()))
                    .orElseThrow();
            pairs(best).forEach(seen::add);
            kept.add(found.remove(best));
        }
        return kept;
    }

    private static Stream<List<Object>> pairs(List<Object> traits) {
        return IntStream.range(0, traits.size())
                .boxed()
                .flatMap(i -> IntStream.rangeClosed(0, i).mapToObj(j -> List.of(i, traits.get(i), j, traits.get(j))));
    }

    /** How an argument differs at a greater size. */
    private enum Growth {
        NONE,
        MORE_MEMBERS,
        OTHER;

        static Growth of(Object before, Object after) {
            if (before instanceof Traversable<?> few && few.size() < ((Traversable<?>) after).size()) {
                return MORE_MEMBERS;
            }
            return commas(before) < commas(after) ? OTHER : NONE;
        }

        private static long commas(Object value) {
            return Notation.write(value).chars().filter(c -> c == ',').count();
        }
    }

    /** Takes inputs from each answer in turn, so that a rare answer is met as often as a common one. */
    private List<Arguments> spread(List<Arguments> inputs, int most) {
        Map<String, List<Arguments>> byAnswer = new LinkedHashMap<>();
        for (Arguments input : covered(inputs)) {
            byAnswer.computeIfAbsent(input.answer(oracle).text(), text -> new ArrayList<>())
                    .add(input);
        }
        List<Arguments> kept = new ArrayList<>();
        for (int turn = 0; turn < most; turn++) {
            for (List<Arguments> alike : byAnswer.values()) {
                if (turn < alike.size() && kept.size() < most) {
                    kept.add(alike.get(turn));
                }
            }
        }
        return bySize(kept);
    }

    /** Adds edge cases until no constant, and no argument given back as it is, answers them all. */
    private List<Arguments> varied(List<Arguments> inputs) {
        List<Arguments> varied = new ArrayList<>(covered(inputs));
        for (Arguments input : edges()) {
            if (!isVaried(varied) && !varied.contains(input)) {
                List<Arguments> more = new ArrayList<>(varied);
                more.add(input);
                varied = varied.isEmpty() || shortcuts(more) < shortcuts(varied) ? more : varied;
            }
        }
        return bySize(varied);
    }

    private boolean isVaried(List<Arguments> inputs) {
        return !inputs.isEmpty() && shortcuts(inputs) == 0;
    }

    private long shortcuts(List<Arguments> inputs) {
        long answers =
                inputs.stream().map(input -> input.answer(oracle)).distinct().count();
        return (answers > 1 ? 0 : 1)
                + IntStream.range(0, signature.parameters().size())
                        .filter(at -> inputs.stream()
                                .allMatch(input -> input.answer(oracle).text().equals(input.text(at))))
                        .count();
    }

    boolean covers(Arguments input) {
        return precondition.test(input) && input.answer(oracle).isGiven();
    }

    private List<Arguments> covered(List<Arguments> inputs) {
        return inputs.stream().filter(this::covers).toList();
    }

    private static List<Arguments> bySize(List<Arguments> inputs) {
        return inputs.stream().sorted(Comparator.comparingInt(Arguments::size)).toList();
    }
}
