package satlab.suites.derived;

import io.vavr.collection.Stream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Contract;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Definitions;
import satlab.suites.kit.Trial;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Notation;
import satlab.suites.notation.NotationError;

/**
 * The definition of an exercise that is only a method and its Javadoc. Its cases come from the types of its parameters,
 * and an answer is right if it equals the model's. An input on which the model throws is outside the contract.
 *
 * <p>A subclass with the exercise's name can add a {@link #precondition}, {@link #moreCases}, {@link #accepts other
 * right answers}, mistakes and hints. Students get it in compiled form.
 */
@API(status = API.Status.INTERNAL)
public class Derived extends Definition<Arguments> {
    private Signature parameters;
    private Oracle oracle;
    private List<Contract.Call> examples;

    public Derived() {}

    /** Says what an input lacks, such as "the clause must not be empty". No such input is ever a case. */
    protected Optional<String> precondition(Arguments input) {
        return Optional.empty();
    }

    /** Lists further cases, each as its arguments in the handout's notation, such as <code>"1, {{-1}}"</code>. */
    protected List<String> moreCases() {
        return List.of();
    }

    /** Tells whether an answer is right although it differs from the model's. */
    protected boolean accepts(Arguments input, Object answer, Object models) {
        return false;
    }

    /**
     * Says what each parameter is taken to be, such as "formula: a formula".
     *
     * @throws BadInput with what to do, if the method cannot be marked as it stands
     */
    public final List<String> describe() {
        return parameters().parameters().stream()
                .map(parameter -> parameter.name() + ": "
                        + parameter.domain().map(Domain::words).orElse("only what moreCases() gives"))
                .toList();
    }

    @Override
    protected final Cases<Arguments> cases() {
        Cases<Arguments> cases = Cases.of(this::arguments)
                .renumberedBy(Arguments::renumbered)
                .requiring(
                        input ->
                                unmet(input).isEmpty() && input.answer(oracle()).isGiven(),
                        "it must have an answer");
        return selection(oracle()).addTo(cases);
    }

    @Override
    protected final Optional<Fault> check(Arguments input, Code code) {
        Answer answer = input.answer(oracle());
        Object expected = Notation.read(method().getGenericReturnType(), answer.text());
        int length = expected instanceof Stream<?> stream ? stream.size() : 0;
        Object actual = Trial.call(() -> {
            Object given = code.invoke(exercise().name(), input.values().toArray());
            // One more than there should be, so that a stream that is too long, or endless, shows.
            return given instanceof Stream<?> stream && expected instanceof Stream<?>
                    ? stream.take(length + 1).toList()
                    : given;
        });
        boolean anyOrder = examples.stream().anyMatch(Contract.Call::anyOrder);
        return Comparison.difference(input, expected, actual, anyOrder)
                .filter(difference -> !accepts(input, actual, expected))
                .map(difference -> Fault.of(
                        answer.text() + (anyOrder ? ", in any order" : ""),
                        Notation.show(actual, Notation.MOST_ITEMS),
                        difference));
    }

    @Override
    protected final Arguments input(List<Object> values) {
        Arguments input = new Arguments(parameters(), values);
        unmet(input).ifPresent(words -> {
            throw new IllegalArgumentException(words);
        });
        if (input.answer(oracle()).kind() == Answer.Kind.REFUSED) {
            throw new IllegalArgumentException("the exercise has no answer for this input");
        }
        return input;
    }

    /** Does not choose the cases, which takes a while. */
    @Override
    public final boolean writable() {
        return signature().filter(Notation::supports).isPresent();
    }

    @Override
    public final boolean canJudge(List<Object> values) {
        Arguments input = new Arguments(parameters(), values);
        return unmet(input).isPresent() || input.answer(oracle()).kind() != Answer.Kind.UNKNOWN;
    }

    /** Chooses the cases afresh, by asking an oracle. */
    final Selection selection(Oracle asked) {
        Signature signature = parameters();
        return new Selection(
                signature,
                asked,
                input -> unmet(input).isEmpty(),
                readable().stream()
                        .map(values -> new Arguments(signature, values))
                        .toList(),
                moreCases().stream().map(this::written).toList());
    }

    private Optional<String> unmet(Arguments input) {
        return input.misfit().or(() -> precondition(input));
    }

    private Arguments arguments(Cursor text) {
        return new Arguments(parameters(), Signature.read(method(), text));
    }

    private Arguments written(String text) {
        try {
            Cursor cursor = new Cursor(text);
            Arguments input = arguments(cursor);
            cursor.end();
            return input;
        } catch (NotationError e) {
            throw fault("its case \"" + text + "\" cannot be read: " + e.problem() + "; " + e.suggestion());
        }
    }

    /** Lists the arguments of the Javadoc's examples. */
    private List<List<Object>> readable() {
        List<List<Object>> inputs = new ArrayList<>();
        for (Contract.Call example : examples) {
            try {
                inputs.add(Notation.call(method(), new Cursor(example.method() + "(" + example.arguments() + ")")));
            } catch (NotationError unreadable) {
                // The other cases can still be marked, and satlab check names this one.
            }
        }
        return inputs;
    }

    private synchronized Signature parameters() {
        if (parameters == null) {
            Contract contract = Contract.of(exercise());
            examples = contract.examples().stream()
                    .flatMap(example -> example.call().stream())
                    .toList();
            requireNotation(contract);
            Signature found = new Signature(method(), contract.parameters(), readable());
            for (Signature.Parameter parameter : found.parameters()) {
                if (parameter.domain().isEmpty() && moreCases().isEmpty()) {
                    throw fault("no cases can be made for its parameter " + parameter + ". Give them in the class "
                            + Definitions.className(exercise()) + ", which extends Derived and has moreCases()");
                }
            }
            parameters = found;
        }
        return parameters;
    }

    private void requireNotation(Contract contract) {
        long namesakes = exercise().file().api().stream()
                .filter(other -> other.getName().equals(exercise().name()))
                .count();
        if (namesakes > 1) {
            throw fault("it has " + namesakes + " public methods; keep one, and rename the others");
        }
        if (namesakes == 0 || method().getParameterCount() == 0 || !Notation.supports(method())) {
            throw fault(
                    "its cases cannot be made up, since it must take an argument, and the handout's notation must be"
                            + " able to write its arguments and its answer. Give its cases and its check in the class "
                            + Definitions.className(exercise()) + ", which extends Definition");
        }
        if (contract.parameters().size() != method().getParameterCount()) {
            throw fault("this grader was built without its source; build it again");
        }
    }

    private synchronized Oracle oracle() {
        if (oracle == null) {
            oracle = Catalogue.instructorEdition()
                    ? new Model(exercise())
                    : Recorded.of(exercise()).orElseThrow(() -> fault("this grader has no answers for it"));
        }
        return oracle;
    }

    private Method method() {
        return signature().orElseThrow();
    }

    private BadInput fault(String problem) {
        return new BadInput(
                exercise().file().path(),
                Contract.of(exercise()).line(),
                exercise().name() + " cannot be marked: " + problem + ". See docs/your-own.md");
    }
}
