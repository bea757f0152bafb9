package satlab.grader.questions;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import java.util.Collections;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import satlab.extended.Action;
import satlab.extended.Step;
import satlab.formula.Clause;

/**
 * A kind of argument, whose values can be listed by size, drawn at random, and read. None holds an empty set that the
 * student must write, since that breaks too much code to show any insight. A size counts literals.
 */
enum Shape {
    LITERAL("-2"),
    CLAUSE("{-2, 1}"),
    VARIABLES("{1, 2}"),
    INTERPRETATION("{-2, 1}"),
    FORMULA("{{-2, 1}, {3}}"),
    EXTENDED("{{-2, 1}, {3} <- {3, 4}}"),
    /** A history of one step. */
    START("[Nop: {{-2, 1}, {3}}]"),
    ACTIONS("[Unit(1, {1, 2}), Decide(-2), Nop]"),
    /** A history of decisions, whose formulas are all empty. */
    DECISIONS("[Decide(1), Decide(-2), Nop]");

    private static final List<Integer> LISTED = List.of(1, -1, 2, -2, 3, -3);

    private final String example;

    Shape(String example) {
        this.example = example;
    }

    String example() {
        return example;
    }

    /** Lists the values of one size over the variables 1 to 3. */
    Stream<?> all(int size) {
        return switch (this) {
            case LITERAL -> size == 1 ? LISTED.toStream() : Stream.empty();
            case CLAUSE -> sets(size).map(Clause::new);
            case VARIABLES -> sets(size).filter(set -> set.head() > 0);
            case INTERPRETATION -> sets(size).filter(Shape::consistent);
            case FORMULA -> formulas(size);
            case EXTENDED ->
                sequences(size, Shape::entries, (older, next) -> older.forAll(e -> e._1.compareTo(next._1) < 0))
                        .map(TreeMap::ofEntries);
            case START -> formulas(size).map(Shape::start);
            case ACTIONS -> sequences(size, Shape::actions, Shape::fresh).map(list -> list.append(new Action.Nop()));
            case DECISIONS ->
                sequences(size, part -> part == 1 ? decisions() : Stream.<Action>empty(), Shape::fresh)
                        .map(list -> history(list.append(new Action.Nop())));
        };
    }

    /** Draws a value over these variables. It has about {@code count} literals, clauses or actions. */
    Object draw(Random random, List<Integer> variables, int count) {
        List<Integer> signed = shuffled(variables, random).map(v -> random.nextBoolean() ? v : -v);
        return switch (this) {
            case LITERAL -> signed.head();
            case CLAUSE -> clause(random, signed, count);
            case VARIABLES -> TreeSet.ofAll(signed.take(count).map(Math::abs));
            case INTERPRETATION -> TreeSet.ofAll(signed.take(count));
            case FORMULA ->
                TreeSet.ofAll(List.fill(count, () ->
                        (Clause) CLAUSE.draw(random, variables, 1 + random.nextInt(2) + random.nextInt(2))));
            case EXTENDED -> {
                int lost = variables.max().get() + 1;
                yield TreeMap.ofEntries(clauses(FORMULA.draw(random, variables, count))
                        .map(c -> Tuple.of(
                                c,
                                random.nextInt(3) > 0
                                        ? c
                                        : new Clause(c.literals().add(lost)))));
            }
            case START -> start(clauses(FORMULA.draw(random, variables, count)));
            case ACTIONS -> run(random, signed.take(count));
            case DECISIONS ->
                history(signed.take(count).<Action>map(Action.Decide::new).append(new Action.Nop()));
        };
    }

    /** Reads a typed value, or throws {@link IllegalArgumentException}. */
    Object read(Term term) {
        return switch (this) {
            case LITERAL -> {
                require(term.form() == Term.Form.WORD && term.word().matches("-?[1-9]\\d{0,5}"));
                yield Integer.valueOf(term.word());
            }
            case CLAUSE, VARIABLES, INTERPRETATION -> {
                TreeSet<Integer> set = TreeSet.ofAll(items(term, Term.Form.SET).map(t -> (Integer) LITERAL.read(t)));
                require((this != VARIABLES || set.head() > 0) && (this != INTERPRETATION || consistent(set)));
                yield this == CLAUSE ? new Clause(set) : set;
            }
            case FORMULA -> TreeSet.ofAll(items(term, Term.Form.SET).map(Shape::clause));
            case EXTENDED -> TreeMap.ofEntries(items(term, Term.Form.SET).map(this::entry));
            case START -> {
                if (term.form() == Term.Form.SET) {
                    yield start(clauses(FORMULA.read(term)));
                }
                List<Term> steps = items(term, Term.Form.LIST);
                List<Term> step = items(steps.head(), Term.Form.PAIR);
                require(steps.size() == 1 && step.head().is("Nop"));
                yield start(clauses(FORMULA.read(step.last())));
            }
            case ACTIONS, DECISIONS -> {
                List<Action> actions = items(term, Term.Form.LIST).map(this::action);
                List<Action> assuming =
                        actions.filter(action -> action.assumed().isDefined());
                require(assuming.distinctBy(Shape::variable).size() == assuming.size());
                yield this == ACTIONS ? actions : history(assuming.append(new Action.Nop()));
            }
        };
    }

    static List<Step> start(Iterable<Clause> formula) {
        return List.of(new Step(
                new Action.Nop(), TreeMap.ofEntries(List.ofAll(formula).map(clause -> Tuple.of(clause, clause)))));
    }

    static <T> List<T> shuffled(List<T> items, Random random) {
        java.util.List<T> copy = items.toJavaList();
        Collections.shuffle(copy, random);
        return List.ofAll(copy);
    }

    static boolean consistent(TreeSet<Integer> literals) {
        return literals.distinctBy(Math::abs).size() == literals.size();
    }

    private Tuple2<Clause, Clause> entry(Term term) {
        List<Clause> both =
                (term.form() == Term.Form.FROM ? List.ofAll(term.items()) : List.of(term)).map(Shape::clause);
        require(both.last().literals().containsAll(both.head().literals()));
        return Tuple.of(both.head(), both.last());
    }

    private Action action(Term written) {
        Term term = written.form() == Term.Form.PAIR ? written.items().get(0) : written;
        if (term.is("Nop")) {
            return new Action.Nop();
        }
        List<Term> parts = items(term, Term.Form.CALL);
        int literal = (Integer) LITERAL.read(parts.head());
        if (this == ACTIONS && term.is("Unit") && parts.size() == 2) {
            require(clause(parts.last()).contains(literal));
            return new Action.Unit(literal, clause(parts.last()));
        }
        require(term.is("Decide") && parts.size() == 1);
        return new Action.Decide(literal);
    }

    private List<Term> items(Term term, Term.Form form) {
        require(term.form() == form);
        if (term.items().isEmpty()) {
            throw new IllegalArgumentException("an empty set or list does not count");
        }
        return List.ofAll(term.items());
    }

    private void require(boolean fits) {
        if (!fits) {
            throw new IllegalArgumentException("it needs a value like " + example);
        }
    }

    private static Clause clause(Term term) {
        return (Clause) CLAUSE.read(term);
    }

    /** Now and then a variable gets both signs, as some faults show only then. */
    private static Clause clause(Random random, List<Integer> signed, int count) {
        List<Integer> literals = signed.take(count);
        boolean both = literals.size() > 1 && random.nextInt(4) == 0;
        return new Clause(TreeSet.ofAll(both ? literals.tail().prepend(-literals.last()) : literals));
    }

    /** Assumes the literals in turn, each as a guess or forced by older ones. */
    private static List<Action> run(Random random, List<Integer> literals) {
        List<Action> actions = List.of(new Action.Nop());
        for (int i = 0; i < literals.size(); i++) {
            int literal = literals.get(i);
            List<Integer> causes = shuffled(literals.take(i), random).take(1 + random.nextInt(2));
            actions = actions.prepend(
                    i == 0 || random.nextInt(3) == 0
                            ? new Action.Decide(literal)
                            : new Action.Unit(
                                    literal,
                                    new Clause(TreeSet.ofAll(causes.map(l -> -l).prepend(literal)))));
        }
        return actions;
    }

    private static List<Clause> clauses(Object formula) {
        return Call.of(formula).clauses();
    }

    private static List<Step> history(List<Action> actions) {
        return actions.map(action -> new Step(action, TreeMap.empty()));
    }

    private static Stream<TreeSet<Integer>> sets(int size) {
        return LISTED.combinations(size).toStream().map(TreeSet::ofAll);
    }

    private static Stream<TreeSet<Clause>> formulas(int size) {
        return Shape.<Clause>sequences(
                        size,
                        part -> sets(part).map(Clause::new),
                        (older, next) -> older.forAll(clause -> clause.compareTo(next) < 0))
                .map(TreeSet::ofAll);
    }

    private static Stream<Tuple2<Clause, Clause>> entries(int size) {
        return sets(size)
                .map(Clause::new)
                .flatMap(original -> original.literals()
                        .toList()
                        .filter(lost -> size > 1 && !original.contains(-lost))
                        .map(original::without)
                        .prepend(original)
                        .map(current -> Tuple.of(current, original)));
    }

    private static Stream<Action> decisions() {
        return LISTED.toStream().map(Action.Decide::new);
    }

    private static Stream<Action> actions(int size) {
        Stream<Action> units =
                sets(size).flatMap(set -> set.toList().map(literal -> new Action.Unit(literal, new Clause(set))));
        return size == 1 ? decisions().appendAll(units) : units;
    }

    private static boolean fresh(List<Action> older, Action next) {
        return older.forAll(action -> variable(action) != variable(next));
    }

    private static int variable(Action action) {
        return Math.abs(action.assumed().get());
    }

    /** Lists the sequences of parts whose sizes add up to a total. */
    private static <T> Stream<List<T>> sequences(
            int total, IntFunction<Stream<T>> parts, BiPredicate<List<T>, T> mayFollow) {
        if (total == 0) {
            return Stream.of(List.empty());
        }
        return Stream.rangeClosedBy(total, 1, -1).flatMap(size -> {
            Stream<T> last = parts.apply(size);
            return sequences(total - size, parts, mayFollow)
                    .flatMap(older ->
                            last.filter(next -> mayFollow.test(older, next)).map(older::prepend));
        });
    }
}
