package satlab.suites.exercises.stage1;

import static satlab.suites.contract.Mistake.shownBy;
import static satlab.suites.contract.Shapes.negated;

import io.vavr.collection.Stream;
import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apiguardian.api.API;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Numbers;
import satlab.suites.contract.Parts;
import satlab.suites.contract.Small;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Group;
import satlab.suites.kit.Trial;

/** The definition of {@code interpretations}. */
@Hints({
    "Suppose that you have the stream for some of the variables. What does one more variable do to each element,"
            + " and what is the stream for no variables? Stream's map and flatMap are lazy; size, toList and"
            + " appendAll in a fold may not be.",
    "With no variables there is one interpretation, the empty one. Each further variable turns every"
            + " interpretation into two: one with the variable, and one with its complement.",
    "Use foldLeft over the variables, starting from a Stream of one empty TreeSet. In each step use the stream's"
            + " flatMap, and TreeSet's add."
})
@API(status = API.Status.INTERNAL)
public final class Interpretations extends Definition<Numbers> {
    /** With more variables than this, a case is about laziness. */
    static final int MOST_ENUMERATED = 11;

    static final long LAZY_BUDGET = 10_000_000;

    private static final int FIRST_FEW = 5;
    private static final String EAGER =
            "The code makes every interpretation before it returns the first, as a list does even if"
                    + " toStream follows. Each must be made only when it is asked for, so use a Stream"
                    + " from the start.";
    private static final String NONE_FOR_NONE =
            "The code gives no interpretation for no variables. There is one interpretation, the empty" + " one.";
    private static final String OVERFLOW =
            "The code counts the interpretations in an int. Their number need not fit in an int, so do"
                    + " not count them.";

    private static final Mistake<Numbers> SUBSETS = shownBy(
            "The code leaves a false variable out. It is in the interpretation too, as a negative" + " literal.",
            "Try any variable at all.",
            input -> input.members().count() > 0);
    private static final Mistake<Numbers> FROM_ONE = shownBy(
            "The code numbers the variables itself. They need not be 1, 2, 3 and so on.",
            "Try other variables than 1 and 2.",
            input -> !input.members().equals(Literals.upTo(input.members().count())));
    private static final Mistake<Numbers> ALL_ALIKE = shownBy(
            "The code gives all the variables the same sign. Each variable takes either sign, whatever"
                    + " the others have.",
            "Try more than one variable.",
            input -> input.members().count() > 1);
    private static final Mistake<Numbers> TWICE = shownBy(
            "The code makes 2 * n interpretations of n variables. Each variable doubles their number.",
            "Try more than two variables.",
            input -> input.members().count() == 0 || input.members().count() > 2);

    @Override
    protected Cases<Numbers> cases() {
        return Cases.of(Numbers::read)
                .requiring(input -> !input.members().any(variable -> variable < 1), "variables are positive")
                .examples("{1, 2}", "{}")
                .written(Group.of("edge cases", 2), "{}", "{1}", "{2, 5, 9}", "{7, 300, 1000000, 2000000000}")
                .andAll(() -> Parts.lazily(Small.positive(3), Numbers::new))
                .group(
                        Group.of("random", 2),
                        4,
                        (draw, i) -> new Numbers(draw.clause(12, 2 + i).unsigned()))
                .large(Interpretations::large, 7, 11)
                .written(
                        Group.of("laziness", 3).withBudget(LAZY_BUDGET),
                        "{1, 2, 3}",
                        Literals.upTo(32).toString(),
                        Literals.upTo(60).toString());
    }

    @Override
    protected Optional<Fault> check(Numbers input, Code code) {
        Literals variables = input.members();
        // One more than there should be, so that a stream that is too long, or endless, shows.
        int wanted = variables.count() > MOST_ENUMERATED ? FIRST_FEW : (1 << variables.count()) + 1;
        TreeSet<Integer> given = variables.set();
        List<?> taken = Trial.call(() -> take((Stream<?>) code.invoke("interpretations", given), wanted));
        return enumeration(
                variables, taken.stream().map(Interpretations::literals).toList(), wanted);
    }

    @Override
    protected List<Mistake<Numbers>> mistakes() {
        return List.of(SUBSETS, FROM_ONE, ALL_ALIKE, TWICE);
    }

    @Override
    protected Optional<Fault> checkWritten(Numbers input, Object answer) {
        return enumeration(
                input.members(),
                ((Stream<?>) answer).map(Interpretations::literals).toJavaList(),
                Integer.MAX_VALUE);
    }

    @Override
    protected String ranOut(Numbers input) {
        return input.members().count() > MOST_ENUMERATED ? EAGER : "";
    }

    @SuppressWarnings("unchecked") // The template fixes the answer's type.
    private static Literals literals(Object interpretation) {
        return Literals.of((TreeSet<Integer>) interpretation);
    }

    private static <T> List<T> take(Stream<T> stream, int most) {
        if (stream == null) {
            return null;
        }
        List<T> taken = new ArrayList<>();
        Iterator<T> elements = stream.iterator();
        while (taken.size() < most && elements.hasNext()) {
            taken.add(elements.next());
        }
        return taken;
    }

    private static Optional<Fault> enumeration(Literals variables, List<Literals> taken, int wanted) {
        long all = 1L << Math.min(variables.count(), Long.SIZE - 2);
        Function<String, Fault> fault = why -> Fault.of(
                "each way to sign the variables, once: " + all + " in all, in any order",
                Parts.join(taken, "[", ", ", taken.size() == wanted ? ", ...]" : "]", Literals::toString),
                why);
        Set<Literals> seen = new HashSet<>();
        for (Literals one : taken) {
            if (one.count() != variables.count() || !one.unsigned().equals(variables)) {
                return Optional.of(fault.apply(one + " does not give each variable exactly one sign")
                        .when(!one.any(literal -> !variables.has(literal)), SUBSETS)
                        .when(one.unsigned().equals(Literals.upTo(variables.count())), FROM_ONE));
            }
            if (!seen.add(one)) {
                return Optional.of(fault.apply(one + " comes twice"));
            }
        }
        if (taken.size() >= Math.min(all, wanted)) {
            return Optional.empty();
        }
        return Optional.of(fault.apply("the stream ends after " + taken.size() + " of " + all + " interpretations")
                .when(all == 1, NONE_FOR_NONE)
                .when(all > Integer.MAX_VALUE && taken.size() == Math.max(0, 1 << variables.count()), OVERFLOW)
                .when(seen.equals(new HashSet<>(List.of(variables, negated(variables)))), ALL_ALIKE)
                .when(taken.size() == 2 * variables.count(), TWICE));
    }

    private static List<Numbers> large(int count) {
        return List.of(new Numbers(Literals.upTo(count)), new Numbers(Literals.of(count)));
    }
}
