package satlab.suites.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.apiguardian.api.API;

/** Every right extended formula at once: each current clause, with all the originals that it may have. */
@API(status = API.Status.INTERNAL)
public final class Allowed {
    private final SortedMap<Literals, List<Literals>> choices = new TreeMap<>();

    private Allowed() {}

    /** Describes what may be left when a literal is assumed. */
    public static Allowed after(int literal, Extended before) {
        Allowed allowed = new Allowed();
        for (Map.Entry<Literals, Literals> entry : before.originals().entrySet()) {
            if (!entry.getKey().has(literal)) {
                allowed.or(entry.getKey().less(-literal), entry.getValue());
            }
        }
        return allowed;
    }

    public static Allowed exactly(Extended formula) {
        Allowed allowed = new Allowed();
        formula.originals().forEach(allowed::or);
        return allowed;
    }

    /** Asks for one more entry; if the current clause is there already, either original will do. */
    public Allowed or(Literals current, Literals original) {
        choices.computeIfAbsent(current, key -> new ArrayList<>(2)).add(original);
        return this;
    }

    public Extended example() {
        return choosing(sources -> sources.get(0));
    }

    /** Gives the example that keeps the last original of several, as most code does. */
    public Extended usual() {
        return choosing(sources -> sources.get(sources.size() - 1));
    }

    private Extended choosing(Function<List<Literals>, Literals> choice) {
        Map<Literals, Literals> originals = new TreeMap<>();
        choices.forEach((current, sources) -> originals.put(current, choice.apply(sources)));
        return new Extended(originals);
    }

    /** Says what first sets a formula apart from all the right ones. */
    public Optional<String> objection(Extended actual) {
        for (Map.Entry<Literals, Literals> entry : actual.originals().entrySet()) {
            List<Literals> sources = choices.get(entry.getKey());
            if (sources == null) {
                return Optional.of("the current clause " + entry.getKey() + " should not be there");
            }
            if (!sources.contains(entry.getValue())) {
                return Optional.of("the original of " + entry.getKey() + " is "
                        + Parts.join(sources, "", " or ", "", Literals::toString) + ", not " + entry.getValue());
            }
        }
        for (Literals current : choices.keySet()) {
            if (!actual.originals().containsKey(current)) {
                return Optional.of("the current clause " + current + " is missing");
            }
        }
        return Optional.empty();
    }

    @Override
    public String toString() {
        return Parts.join(
                choices.keySet(),
                "{",
                ", ",
                "}",
                key -> choices.get(key).size() == 1
                        ? Extended.entry(key, choices.get(key).get(0))
                        : Parts.join(choices.get(key), key + " <- ", " or ", "", Literals::toString));
    }
}
