package satlab.suites.definition;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import satlab.grader.course.Exercise;
import satlab.grader.verdict.Failure;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Input;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Spec;
import satlab.suites.kit.Group;
import satlab.suites.kit.Suspect;
import satlab.suites.kit.Trial;
import satlab.suites.notation.Example;
import satlab.suites.notation.Notation;
import satlab.suites.notation.NotationError;

/**
 * One exercise: its cases, the check of its answers and its named mistakes, with its {@link Hints} on the class. A
 * subclass gives the protected methods. The public ones take arguments and answers as Java values.
 *
 * <p>A check calls code only through a {@link Code}. So the same check judges a student's method, a written answer and
 * a mistake's answer.
 *
 * @param <I> the arguments of one call, as plain data
 */
@API(status = API.Status.INTERNAL)
public abstract class Definition<I extends Input<I>> {
    private static final Group ONE_INPUT = Group.of("one input", 0).withBudget(100_000_000);

    private Exercise exercise;
    private List<Method> signature;
    private Cases<I> cases;
    private List<Mistake<I>> mistakes;

    protected Definition() {}

    /** Lists the groups of cases, and the precondition. It is asked once. */
    protected abstract Cases<I> cases();

    /** Calls the code on an input, and finds what the contract refuses in its answer. It may throw {@code Wrong}. */
    protected abstract Optional<Fault> check(I input, Code code);

    /** Judges a case of one group, for an exercise that asks more in some groups than in others. */
    protected Optional<Fault> check(String group, I input, Code code) {
        return check(input, code);
    }

    /** Judges an answer that was written down, where that says less than code's answer does. */
    protected Optional<Fault> checkWritten(I input, Object answer) {
        return check(input, Code.answering(answer));
    }

    /** Lists the plausible mistakes. It is asked once. */
    protected List<Mistake<I>> mistakes() {
        return List.of();
    }

    /** Names the mistake of code that is right on small cases and runs out of steps on this one, if that is known. */
    protected String ranOut(I input) {
        return "";
    }

    /** Shows an input in a report: as a call in the handout's notation, where it can be written so. */
    protected String shown(I input) {
        return writable() ? (exercise.name() + "(" + input.arguments() + ")\n" + input.gloss()).strip() : input.logic();
    }

    /** Writes the statement that tests a call, given as Java, in a playground. Any right answer must pass it. */
    protected String assertion(I input, String java) {
        if (!writable()) {
            return java.contains(";") ? java : "System.out.println(" + java + ");";
        }
        return OnlyAnswer.of(signature().orElseThrow(), answer -> ONE_INPUT.failureOn(making(any -> answer), input))
                .map(only -> "assertEquals(" + Notation.java(only) + ", " + java + ");")
                .orElseGet(() -> "satlab.suites.junit.Contract.accepts("
                        + Notation.java(exercise.name() + "(" + input.arguments() + ")") + ", " + java + ");");
    }

    /**
     * Turns arguments into an input. By default they are read as a written case is.
     *
     * @throws IllegalArgumentException with the words of the precondition, if there is no such input
     */
    protected I input(List<Object> arguments) {
        return allCases().read(arguments.stream().map(Notation::write).collect(Collectors.joining(", ")));
    }

    /** Writes the call as Java, with three dots for its arguments. The hidden cases are drawn from this text too. */
    protected String java() {
        String owner = exercise.file().simpleName();
        boolean fresh = signature()
                .filter(method -> !Modifier.isStatic(method.getModifiers()))
                .isPresent();
        return (fresh ? "new " + owner + "()" : owner) + "." + exercise.name() + "(...)";
    }

    /** Calls the exercise's own method, on the budget of the group that is running. The answer is never null. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The template fixes the answer's type.
    protected final <R> R call(Code code, Object... arguments) {
        return (R) Trial.call(() -> code.invoke(exercise.name(), arguments));
    }

    public final Exercise exercise() {
        return exercise;
    }

    /** Returns the template of the method that has the exercise's name, if there is one. */
    public final synchronized Optional<Method> signature() {
        if (signature == null) {
            signature = Loaded.template(exercise.file(), exercise.name(), -1).stream()
                    .toList();
        }
        return signature.stream().findFirst();
    }

    public final synchronized Cases<I> allCases() {
        if (cases == null) {
            cases = cases();
        }
        return cases;
    }

    /** Binds this to some code, which gives the tests of that code. */
    public final Spec<I> on(Code code) {
        return judgedBy((group, input) -> check(group, input, code));
    }

    /** Tells whether an example of this exercise can be written in the notation. The methods below need that. */
    public boolean writable() {
        return allCases().readable() && signature().filter(Notation::supports).isPresent();
    }

    /**
     * Reads {@code name(arguments) = answer}.
     *
     * @throws NotationError at the first fault
     */
    public Example read(String line) {
        return Notation.example(signature().orElseThrow(), line);
    }

    /** Tells whether the answer to these arguments is known. A students' grader may have only some on record. */
    public boolean canJudge(List<Object> arguments) {
        return true;
    }

    /** Says why the contract does not cover these arguments. The methods below need arguments that it covers. */
    public final Optional<String> outside(List<Object> arguments) {
        try {
            return allCases().unmet(input(arguments));
        } catch (NotationError e) {
            return Optional.of(e.problem());
        } catch (IllegalArgumentException e) {
            return Optional.of(e.getMessage());
        }
    }

    /** Measures the input that these arguments make: about one for each number and each collection. */
    public final int size(List<Object> arguments) {
        return input(arguments).size();
    }

    /** Says why the contract refuses a written answer. Every right answer is accepted. */
    public final Optional<Failure> objection(List<Object> arguments, Object answer) {
        return ONE_INPUT.failureOn(judgedBy((group, input) -> checkWritten(input, answer)), input(arguments));
    }

    /** Runs code on one input, and says how it fails. */
    public final Optional<Failure> run(List<Object> arguments, Code code) {
        return ONE_INPUT.failureOn(judgedBy((group, input) -> check(input, code)), input(arguments));
    }

    /** Lists the mistakes that a student's examples should catch. */
    public final List<Mistake<I>> allMistakes() {
        return named().stream().filter(mistake -> !mistake.hint().isEmpty()).toList();
    }

    /** Tells whether these are the arguments of one of the Javadoc's examples. */
    public final boolean documented(List<Object> arguments) {
        String java = input(arguments).java();
        return allCases().documented().stream()
                .anyMatch(example -> example.java().equals(java));
    }

    /** Lists the mistakes that a right example on these arguments catches. A {@link #documented} one catches none. */
    public final List<Mistake<I>> caughtBy(List<Object> arguments) {
        I input = input(arguments);
        return documented(arguments)
                ? List.of()
                : allMistakes().stream()
                        .filter(mistake -> shows(input, mistake))
                        .toList();
    }

    /** Tells whether code with a mistake would fail on an input. */
    public final boolean shows(I input, Mistake<I> mistake) {
        return mistake.answer()
                .map(answer -> ONE_INPUT.failureOn(making(answer), input).isPresent())
                .orElseGet(() -> mistake.isShownBy(input));
    }

    final void define(Exercise defined) {
        exercise = defined;
    }

    private synchronized List<Mistake<I>> named() {
        if (mistakes == null) {
            mistakes = List.copyOf(mistakes());
        }
        return mistakes;
    }

    private Spec<I> making(Function<I, ?> answer) {
        return judgedBy((group, input) -> check(input, (method, arguments) -> answer.apply(input)));
    }

    private Spec<I> judgedBy(BiFunction<String, I, Optional<Fault>> judge) {
        return new Spec<>(exercise, java(), allCases(), new Bound(judge));
    }

    private final class Bound implements Spec.Judge<I> {
        private final BiFunction<String, I, Optional<Fault>> judge;

        Bound(BiFunction<String, I, Optional<Fault>> judge) {
            this.judge = judge;
        }

        @Override
        public Optional<Fault> judge(String group, I input) {
            return judge.apply(group, input);
        }

        @Override
        public String shown(I input) {
            return Definition.this.shown(input);
        }

        @Override
        public String test(I input, String java) {
            return "@Test void " + exercise.name() + "Once() { " + assertion(input, java) + " }";
        }

        @Override
        public String ranOut(I input) {
            return Definition.this.ranOut(input);
        }

        @Override
        public Optional<Boolean> accepts(List<Object> arguments, Object answer) {
            boolean judged = writable()
                    && arguments.stream()
                            .allMatch(one -> Notation.tryToWrite(one, Notation.MOST_ITEMS)
                                    .isPresent())
                    && outside(arguments).isEmpty();
            return judged ? Optional.of(run(arguments, Code.answering(answer)).isEmpty()) : Optional.empty();
        }

        @Override
        public List<Suspect<I>> suspects() {
            List<Suspect<I>> suspects = new ArrayList<>();
            for (Mistake<I> mistake : named()) {
                mistake.answer()
                        .ifPresent(answer -> suspects.add(new Suspect<>(mistake.description(), making(answer))));
            }
            signature()
                    .ifPresent(method -> Slips.of(method)
                            .forEach((description, slip) -> suspects.add(new Suspect<>(
                                    description,
                                    judgedBy((group, input) -> check(
                                            input,
                                            slip.code(code -> check(input, code).isEmpty())))))));
            return suspects;
        }
    }
}
