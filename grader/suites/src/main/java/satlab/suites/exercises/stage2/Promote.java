package satlab.suites.exercises.stage2;

import static satlab.suites.contract.Mistake.answering;
import static satlab.suites.contract.Shapes.joined;
import static satlab.suites.contract.Shapes.linear;

import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;
import satlab.formula.Clause;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Draw;
import satlab.suites.contract.Extended;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Misconceptions;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Parts;
import satlab.suites.contract.Shapes;
import satlab.suites.contract.Small;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Trial;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Example;
import satlab.suites.notation.Notation;

/** The definition of {@code promote}. */
@Hints({
    "Return a lambda. One of the two given methods turns its argument into what the function expects.",
    "Your result takes an extended formula. It keeps just the current clauses, and passes those to the function"
            + " that you were given.",
    "baseFormula gives the current clauses. A Function is called with apply, and two are joined with compose."
})
@API(status = API.Status.INTERNAL)
public final class Promote extends Definition<Applied> {
    @Override
    protected Cases<Applied> cases() {
        return Cases.of(text -> new Applied(Extended.read(text)))
                .requiring(input -> input.extended().isShrunk(), Extended.SHRUNK)
                .examples("{{2} <- {-1, 2}, {3, 4}}", "{}")
                .edges("{}", "{{} <- {1}}", "{{-1, 1}, {2}}", "{{-2000000000} <- {-2000000000, 7}, {300}}")
                .andAll(() -> Parts.lazily(Small.shrunk(), Applied::new))
                .random(4, (draw, i) -> new Applied(Draw.until(() -> draw.extended(4, 2 + i), Promote::hasShrunk)))
                .large(size -> Parts.lazily(Shapes.formulas(size), one -> new Applied(Small.shrunk(one))), linear());
    }

    @Override
    protected Optional<Fault> check(Applied input, Code code) {
        TreeMap<Clause, Clause> given = input.extended().given();
        Function<TreeSet<Clause>, Object> function =
                input.function().equals(Applied.WHOLE) ? Option::some : formula -> input.on(Cnf.of(formula));
        Object actual = Trial.call(() -> apply(code.invoke("promote", function), given));
        // A set may come under any comparator.
        Object read = actual instanceof Option<?> some ? some.map(Promote::sorted) : actual;
        return Fault.unless(
                input.on(input.extended().current()),
                read,
                () -> "the function must be applied to the current clauses");
    }

    @Override
    protected List<Mistake<Applied>> mistakes() {
        return List.of(
                answering(
                        Misconceptions.ORIGINALS, "Try a clause that has lost a literal.", passing(Extended::original)),
                answering(
                        "The code passes on the originals as well as the current clauses. The function gets the"
                                + " current clauses alone.",
                        "Try counting the clauses, when one of them has lost a literal.",
                        passing(extended -> joined(extended.current(), extended.original()))),
                answering(
                        "The code leaves out an empty current clause. It is a clause of the formula like any other.",
                        "Try counting the clauses of a formula that has a conflict.",
                        passing(extended -> extended.current().only(clause -> clause.count() > 0))));
    }

    @Override
    protected Optional<Fault> checkWritten(Applied input, Object answer) {
        return check(input, Code.answering(constant(answer)));
    }

    @Override
    public boolean writable() {
        return true;
    }

    /** The arguments are the function's name and the extended formula. */
    @Override
    public Example read(String line) {
        Cursor text = new Cursor(line).expect("promote").expect("(");
        String function = Applied.FUNCTIONS.stream()
                .filter(text::skip)
                .findFirst()
                .orElseThrow(() -> text.error(
                        "an example can promote only a few functions",
                        "use one of " + String.join(", ", Applied.FUNCTIONS)));
        if (!text.expect(")").skip(".apply")) {
            throw text.expected("\".apply(...)\"");
        }
        Applied input = new Applied(function, Extended.read(text.expect("(")));
        Object answer = Notation.answer(text.expect(")"), input::answer);
        return new Example("promote", List.of(function, input.extended().given()), answer, input.call());
    }

    @Override
    protected Applied input(List<Object> arguments) {
        if (arguments.size() != 2) {
            throw new IllegalArgumentException("a promoted function can be judged only by applying it");
        }
        return new Applied(
                (String) arguments.get(0), super.input(arguments.subList(1, 2)).extended());
    }

    @Override
    protected String java() {
        return "ExtendedFormula.promote(" + Applied.WHOLE + ").apply(...)";
    }

    @Override
    protected String assertion(Applied input, String java) {
        return "assertEquals("
                + Notation.java(Option.some(input.extended().current().given())) + ", " + java + ");";
    }

    @Override
    protected String shown(Applied input) {
        return (input.call() + "\n" + input.extended().gloss()).strip();
    }

    private static Function<Applied, Object> passing(Function<Extended, Cnf> clauses) {
        return input -> constant(input.on(clauses.apply(input.extended())));
    }

    private static Function<Object, Object> constant(Object answer) {
        return extended -> answer;
    }

    @SuppressWarnings("unchecked") // The template fixes the answer's type.
    private static Object apply(Object promoted, TreeMap<Clause, Clause> extended) {
        return ((Function<TreeMap<Clause, Clause>, ?>) promoted).apply(extended);
    }

    @SuppressWarnings("unchecked") // Only a formula is ever wrapped.
    private static TreeSet<Clause> sorted(Object formula) {
        return Cnf.of((TreeSet<Clause>) formula).given();
    }

    private static boolean hasShrunk(Extended formula) {
        return !formula.equals(Extended.start(formula.current()));
    }
}
