package satlab.suites.derived;

import io.vavr.collection.Traversable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import satlab.suites.contract.Input;
import satlab.suites.contract.Parts;
import satlab.suites.notation.Notation;
import satlab.suites.notation.NotationError;

/** The arguments of one call of a {@link Derived} exercise, as Java values. */
@API(status = API.Status.INTERNAL)
public final class Arguments implements Input<Arguments> {
    private final Signature signature;
    private final List<Object> values;
    private final List<String> texts;
    private final String text;
    private Answer answer;

    Arguments(Signature signature, List<Object> values) {
        this.signature = signature;
        this.values = List.copyOf(values);
        this.texts = values.stream().map(Notation::write).toList();
        this.text = String.join(", ", texts);
    }

    /** Returns the argument for the parameter of this name, in the parameter's type. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The method's signature fixes the type.
    public <T> T get(String parameter) {
        for (int i = 0; i < values.size(); i++) {
            if (parameter(i).name().equals(parameter)) {
                return (T) values.get(i);
            }
        }
        throw new IllegalArgumentException("there is no parameter " + parameter + " among " + signature.parameters());
    }

    List<Object> values() {
        return values;
    }

    String text(int index) {
        return texts.get(index);
    }

    /** Asks only once, so that a class is marked without calling the model again. */
    Answer answer(Oracle oracle) {
        if (answer == null) {
            answer = oracle.answer(this);
        }
        return answer;
    }

    /** Says which argument is not what its parameter stands for. */
    Optional<String> misfit() {
        return IntStream.range(0, values.size())
                .boxed()
                .flatMap(i -> parameter(i).domain().filter(domain -> !domain.admits(values.get(i))).stream()
                        .map(domain -> parameter(i).name() + " must be " + domain.words()))
                .findFirst();
    }

    /** Tells whether any argument holds names, such as variables, and not only amounts. */
    boolean hasNames() {
        return signature.parameters().stream().anyMatch(Arguments::isNamed);
    }

    /** Changes the names or, if there are none, the amounts. Signs stay, and so does 0. */
    Arguments renumbered(IntUnaryOperator change) {
        return changed(
                hasNames()
                        ? Arguments::isNamed
                        : parameter -> parameter.domain().isPresent(),
                change);
    }

    /** Changes the amounts alone. */
    Arguments scaled(IntUnaryOperator change) {
        return changed(parameter -> parameter.domain().isPresent() && !isNamed(parameter), change);
    }

    /** Lists the numbers that {@link #renumbered} changes, in order. */
    List<Integer> numbers() {
        SortedSet<Integer> numbers = new TreeSet<>();
        for (int i = 0; i < values.size(); i++) {
            if (!hasNames() || isNamed(parameter(i))) {
                Notation.renumber(texts.get(i), number -> {
                    numbers.add(number);
                    return number;
                });
            }
        }
        return List.copyOf(numbers.tailSet(1));
    }

    /** Lists the input without the first member of an argument, and without its last, if that is a collection. */
    List<Arguments> shortened(int index) {
        Object value = values.get(index);
        List<?> shorter = List.of();
        if (parameter(index).domain().orElse(null) instanceof Many many) {
            shorter = many.shortened(value);
        } else if (value instanceof Traversable<?> parts && parts.size() > 1) {
            shorter = List.of(parts.tail(), parts.init());
        }
        return shorter.stream().map(less -> with(index, less)).toList();
    }

    @Override
    public String logic() {
        return IntStream.range(0, values.size())
                .mapToObj(i -> parameter(i).name() + " " + texts.get(i))
                .collect(Collectors.joining("\n"));
    }

    @Override
    public String java() {
        return values.stream().map(Notation::java).collect(Collectors.joining(", "));
    }

    /** Counts the numbers and the collections. */
    @Override
    public int size() {
        int size = 0;
        for (int i = 0; i < text.length(); i++) {
            boolean number = Character.isDigit(text.charAt(i)) && (i == 0 || !Character.isDigit(text.charAt(i - 1)));
            size += number || "{[(".indexOf(text.charAt(i)) >= 0 ? 1 : 0;
        }
        return size;
    }

    @Override
    public List<Arguments> smaller() {
        List<Arguments> smaller = List.of();
        for (int i = 0; i < values.size(); i++) {
            int at = i;
            List<Object> ways = parameter(i)
                    .domain()
                    .map(domain -> domain.smaller(values.get(at)))
                    .orElse(List.of());
            if (!(parameter(i).domain().orElse(null) instanceof Many)) {
                ways = ways.stream().filter(less -> less != null).toList();
            }
            smaller = Parts.both(Parts.lazily(ways, less -> with(at, less)), smaller);
        }
        return smaller;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Arguments arguments && text.equals(arguments.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }

    private Arguments changed(Predicate<Signature.Parameter> chosen, IntUnaryOperator change) {
        List<Object> changed = new ArrayList<>(values);
        try {
            for (int i = 0; i < values.size(); i++) {
                if (chosen.test(parameter(i))) {
                    String written =
                            Notation.renumber(texts.get(i), number -> number == 0 ? 0 : change.applyAsInt(number));
                    changed.set(i, Notation.read(parameter(i).type(), written));
                }
            }
        } catch (NotationError refusedByItsType) {
            return this;
        }
        return new Arguments(signature, changed);
    }

    private Arguments with(int index, Object value) {
        List<Object> changed = new ArrayList<>(values);
        changed.set(index, value);
        return new Arguments(signature, changed);
    }

    private Signature.Parameter parameter(int index) {
        return signature.parameters().get(index);
    }

    private static boolean isNamed(Signature.Parameter parameter) {
        return parameter.domain().filter(Domain::hasNames).isPresent();
    }
}
