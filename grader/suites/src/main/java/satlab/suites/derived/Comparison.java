package satlab.suites.derived;

import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import java.util.Optional;
import satlab.formula.Clause;
import satlab.suites.notation.Notation;

/** Compares an answer with the model's, and says where they first differ. */
final class Comparison {
    private static final int SHOWN = 20;

    private Comparison() {}

    /** Returns nothing if they agree. */
    static Optional<String> difference(Arguments input, Object expected, Object actual, boolean anyOrder) {
        if (expected.equals(actual) || written(expected).equals(written(actual))) {
            return Optional.empty();
        }
        if (expected instanceof Seq<?> wanted && actual instanceof Seq<?> found && !anyOrder) {
            return Optional.of(inOrder(wanted, found));
        }
        if (expected instanceof Map<?, ?> wanted && actual instanceof Map<?, ?> found) {
            return byKey(input, Map.narrow(wanted), Map.narrow(found));
        }
        boolean collections = expected instanceof Clause || expected instanceof Set<?> || expected instanceof Seq<?>;
        return collections ? asMembers(expected, actual) : Optional.of(shown(actual) + " is not the right answer");
    }

    private static String inOrder(Seq<?> expected, Seq<?> actual) {
        int same = expected.zip(actual).prefixLength(pair -> written(pair._1).equals(written(pair._2)));
        if (same == actual.size()) {
            return "it ends too soon: " + shown(expected.get(same)) + " is missing at index " + same;
        }
        return same == expected.size()
                ? "it goes on too long: " + shown(actual.get(same)) + " should not be there"
                : "index " + same + " has " + shown(actual.get(same)) + ", not " + shown(expected.get(same));
    }

    private static Optional<String> asMembers(Object expected, Object actual) {
        java.util.Map<String, Integer> surplus = new java.util.LinkedHashMap<>();
        Many.members(expected).forEach(member -> surplus.merge(written(member), -1, Integer::sum));
        Many.members(actual).forEach(member -> surplus.merge(written(member), 1, Integer::sum));
        return surplus.entrySet().stream()
                .filter(member -> member.getValue() != 0)
                .findFirst()
                .map(member -> member.getKey() + (member.getValue() < 0 ? " is missing" : " is one too many"));
    }

    private static Optional<String> byKey(Arguments input, Map<Object, Object> expected, Map<Object, Object> actual) {
        return asMembers(expected.keySet(), actual.keySet())
                .map(difference -> "the key " + difference)
                .or(() -> expected.find(entry -> {
                            Object found = actual.get(entry._1).get();
                            return !written(found).equals(written(entry._2))
                                    && !isOtherOriginal(input, expected, entry._1, found);
                        })
                        .map(entry -> "the key " + shown(entry._1) + " has "
                                + shown(actual.get(entry._1).get()) + ", not " + shown(entry._2))
                        .toJavaOptional());
    }

    /**
     * Where two current clauses become equal, either original may stay. So an original will do if its clause in the
     * input could have shrunk to this key, by losing only literals that the model's answer has nowhere.
     */
    private static boolean isOtherOriginal(Arguments input, Map<Object, Object> expected, Object key, Object original) {
        return key instanceof Clause current
                && expected.values().forAll(Clause.class::isInstance)
                && !expected.containsValue(original)
                && input.values().stream()
                        .anyMatch(value -> value instanceof Map<?, ?> extended
                                && extended.exists(entry -> entry._2.equals(original)
                                        && entry._1 instanceof Clause before
                                        && before.literals()
                                                .filter(literal ->
                                                        expected.exists(kept -> ((Clause) kept._1).contains(literal)))
                                                .equals(current.literals())));
    }

    private static String written(Object value) {
        return Notation.show(value, Notation.MOST_ITEMS);
    }

    private static String shown(Object value) {
        return Notation.show(value, SHOWN);
    }
}
