package satlab.grader.questions;

import static satlab.grader.questions.Shape.ACTIONS;
import static satlab.grader.questions.Shape.CLAUSE;
import static satlab.grader.questions.Shape.DECISIONS;
import static satlab.grader.questions.Shape.EXTENDED;
import static satlab.grader.questions.Shape.FORMULA;
import static satlab.grader.questions.Shape.INTERPRETATION;
import static satlab.grader.questions.Shape.LITERAL;
import static satlab.grader.questions.Shape.START;

import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Traversable;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.Optional;
import java.util.Random;
import satlab.extended.Action;
import satlab.extended.Step;
import satlab.formula.Clause;
import satlab.grader.questions.Subject.Focus;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.solver.Edge;
import satlab.solver.Graph;

/** The exercises that get questions. The others are too short to show anything, or too long to work by hand. */
final class Subjects {
    static final List<Subject> ALL =
            List.of(basics(), steps(), solver(), electives()).flatMap(subjects -> subjects);

    private Subjects() {}

    static Optional<Subject> named(String exercise) {
        return ALL.find(subject -> subject.exercise().equals(exercise)).toJavaOptional();
    }

    static boolean isMain(String exercise) {
        return named(exercise)
                .filter(subject -> subject.worth() == Subject.Worth.MAIN)
                .isPresent();
    }

    /** Tells whether two clauses became equal on the way. Which original stays is then hard to foresee. */
    static boolean collapses(List<Step> history) {
        return history.zip(history.tail()).exists(pair -> {
            int literal = pair._1.action().assumed().getOrElse(0);
            return pair._1.formula().size() < pair._2.formula().count(entry -> !entry._1.contains(literal));
        });
    }

    private static List<Subject> basics() {
        Domain formula = Domain.of(Trait.VERDICT.appendAll(Trait.FORMULA), FORMULA);
        return List.of(
                Subject.of(
                        "isPureLiteral",
                        Domain.of(Trait.LITERAL_IN_FORMULA.appendAll(Trait.VERDICT), LITERAL, FORMULA),
                        4,
                        List.of(1, 3),
                        (call, result) -> plain(call) && call.occurs(call.literal())),
                Subject.of(
                        "isValidClause",
                        Domain.of(Trait.VERDICT.appendAll(Trait.CLAUSE), CLAUSE),
                        5,
                        List.of(4),
                        (call, result) -> result.equals(true)),
                Subject.of(
                        "isValidFormula",
                        formula,
                        3,
                        List.of(3),
                        (call, result) ->
                                Trait.units(call) == 0 && call.clauses().count(Trait::bothSigns) >= 2),
                Subject.of(
                        "satisfiesFormula",
                        Domain.of(Trait.VERDICT.appendAll(Trait.INTERPRETATION), INTERPRETATION, FORMULA),
                        4,
                        List.of(3, 3),
                        (call, result) -> plain(call)),
                Subject.of(
                                "interpretations",
                                random -> Call.of(Shape.VARIABLES.draw(random, List.rangeClosed(1, 9), 3)),
                                (call, result) -> true)
                        .asking((call, result) ->
                                new Focus("Which are its first three elements, in order?", ((Seq<?>) result).take(3))),
                Subject.of(
                                "isSatisfiable",
                                formula,
                                2,
                                List.of(3),
                                (call, result) -> plain(call) && result.equals(true))
                        .showing("interpretations"),
                Subject.of("formulaVariables", Domain.of(Trait.FORMULA, FORMULA), 5, List.of(3), Subjects::mixed)
                        .inReserve(),
                Subject.of("formulaLiterals", Domain.of(Trait.FORMULA, FORMULA), 4, List.of(3), Subjects::mixed)
                        .inReserve(),
                Subject.of(
                                "clauseVariables",
                                Domain.of(Trait.CLAUSE, CLAUSE),
                                6,
                                List.of(4),
                                (call, result) -> Trait.bothSigns(call.clause(0)))
                        .inReserve());
    }

    private static List<Subject> steps() {
        Domain elimination = Domain.of(Trait.LITERAL_IN_FORMULA.appendAll(Trait.ORIGINALS), LITERAL, EXTENDED)
                .where(
                        call -> !call.clauses()
                                .exists(clause -> clause.contains(-call.literal())
                                        && call.clauses().contains(clause.without(-call.literal()))),
                        "No two current clauses may become equal.");
        Domain extended = Domain.of(Trait.FORMULA.appendAll(Trait.ORIGINALS), EXTENDED);
        Domain start = Domain.of(Trait.STEPS.appendAll(Trait.FORMULA), START);
        Domain back = Domain.of(Trait.GOING_BACK, CLAUSE, DECISIONS)
                .where(
                        Subjects::becomesUnit,
                        "Take each step's formula to be `{}`. The clause must become a unit before a step"
                                + " satisfies it.");
        return List.of(
                Subject.of(
                        "eliminate",
                        elimination,
                        4,
                        List.of(1, 4),
                        (call, result) -> plain(call)
                                && call.occurs(call.literal())
                                && call.occurs(-call.literal())
                                && ((Traversable<?>) result).size() >= 2),
                Subject.of(
                        "firstPureLiteral",
                        extended,
                        4,
                        List.of(4),
                        (call, result) -> plain(call)
                                && call.oneSigned() == 2
                                && !result.equals(call.literals().min())),
                Subject.of(
                        "firstUnitClause",
                        extended,
                        4,
                        List.of(4),
                        (call, result) -> plain(call)
                                && Trait.units(call) == 2
                                && Trait.size(call.clauses().head()) > 1
                                && ((Option<?>) result).exists(unit -> Trait.size(((Action.Unit) unit).clause()) > 1)),
                Subject.of(
                                "processUnitClauses",
                                start,
                                4,
                                List.of(4),
                                (call, result) -> Trait.units(call) == 1 && adds(call, result, 3))
                        .asking(Subjects::added),
                Subject.of(
                                "processPureLiterals",
                                start,
                                4,
                                List.of(4),
                                (call, result) ->
                                        call.oneSigned() == 1 && (adds(call, result, 2) || adds(call, result, 3)))
                        .asking(Subjects::added),
                Subject.of(
                        "backtrackToUnitClause",
                        back,
                        4,
                        List.of(2, 4),
                        (call, result) -> Trait.lengths(call).count(left -> left == 1) >= 2
                                && Call.steps(result).size() <= 3),
                Subject.of(
                                "decide",
                                start,
                                4,
                                List.of(3),
                                (call, result) -> adds(call, result, 1)
                                        && call.occurs(-call.literals().min().get())
                                        && Call.steps(result).head().formula().size() == 2)
                        .asking((call, result) -> new Focus(
                                "Which step does it add? Give the action and its formula.",
                                Call.steps(result).head()))
                        .inReserve());
    }

    private static List<Subject> solver() {
        Domain resolution = Domain.of(Trait.RESOLUTION, LITERAL, CLAUSE, CLAUSE)
                .where(call -> call.clause(1).contains(call.literal()), "The first clause must hold the literal.");
        return List.of(
                Subject.of(
                        "resolve",
                        resolution,
                        5,
                        List.of(1, 3, 3),
                        (call, result) -> call.clause(2).contains(-call.literal()) && Trait.size((Clause) result) == 3),
                Subject.of(
                        "learn", Domain.of(Trait.LEARNING, CLAUSE, ACTIONS), 5, List.of(2, 5), Subjects::resolvesTwice),
                Subject.of("encode", random -> Call.of(path(random)), (call, result) -> true)
                        .asking(Subjects::denials),
                Subject.of("decode", Subjects::coloring, (call, result) -> true).inReserve());
    }

    private static List<Subject> electives() {
        return List.of(
                Subject.of(
                        "simplify",
                        random -> Call.of(prop(random, 4, true)),
                        (call, result) -> result instanceof Prop.Binary
                                && result.toString().length() + 14
                                        < call.toString().length()),
                Subject.of(
                        "polarities",
                        random -> Call.of(new Prop.Variable(1), prop(random, 4, false)),
                        (call, result) ->
                                ((Map<?, ?>) result).values().distinct().size() == 2),
                Subject.of(
                                "satisfiable",
                                random -> Call.of(prop(random, 3, false)),
                                (call, result) ->
                                        ((Option<?>) result).exists(model -> ((TreeSet<?>) model).size() == 2))
                        .showing("interpretations"),
                Subject.of("atMostOne", Subjects::literalsAndFresh, (call, result) -> true)
                        .asking((call, result) ->
                                new Focus("Which are its first three clauses, in order?", ((Seq<?>) result).take(3))));
    }

    /** Tells whether a formula has three clauses or more, and none that is valid. */
    private static boolean plain(Call call) {
        return call.clauses().size() >= 3 && !call.clauses().exists(Trait::bothSigns);
    }

    private static boolean mixed(Call call, Object result) {
        return plain(call)
                && call.oneSigned() >= 2
                && call.oneSigned() < call.literals().size();
    }

    private static boolean adds(Call call, Object result, int steps) {
        return plain(call) && Call.steps(result).size() == steps + 1 && !collapses(Call.steps(result));
    }

    private static Focus added(Call call, Object result) {
        return new Focus(
                "Which actions does it add, oldest first?",
                Call.steps(result).reverse().tail().map(Step::action));
    }

    private static boolean becomesUnit(Call call) {
        int step = Trait.lengths(call).indexOf(1);
        return step >= 0
                && !Trait.bothSigns(call.clause(0))
                && !call.history()
                        .takeRight(step + 1)
                        .exists(older -> older.action().assumed().exists(call.clause(0)::contains));
    }

    /** The clause must be a real conflict, and there must be more to do than one resolution. */
    private static boolean resolvesTwice(Call call, Object result) {
        List<Integer> assumed = call.actions().flatMap(Action::assumed);
        List<Action.Unit> used =
                Trait.forced(call).filter(unit -> call.clause(0).contains(-unit.literal()));
        return call.clause(0).literals().forAll(literal -> assumed.contains(-literal))
                && Trait.size((Clause) result) == 2
                && Trait.forced(call)
                        .exists(older -> used.exists(unit -> unit.clause().contains(-older.literal())));
    }

    private static Graph path(Random random) {
        List<Integer> nodes = Shape.shuffled(List.rangeClosed(1, 9), random).take(3);
        return new Graph(
                TreeSet.ofAll(nodes),
                TreeSet.ofAll(nodes.zipWith(nodes.tail(), (a, b) -> new Edge(Math.min(a, b), Math.max(a, b)))));
    }

    /** Asks for four of the eighteen clauses: those that deny the middle node one colour. */
    private static Focus denials(Call call, Object result) {
        Graph graph = (Graph) call.arguments().head();
        int middle = graph.nodes()
                .find(node -> graph.edges().forAll(edge -> edge.from() == node || edge.to() == node))
                .get();
        int literal = -(10 * middle + 1 + graph.nodes().sum().intValue() % 3);
        return new Focus(
                "Which clauses of the result hold the literal " + literal + "?",
                TreeSet.ofAll(Call.of(result).clauses().filter(clause -> clause.contains(literal))));
    }

    private static Call coloring(Random random) {
        Graph graph = path(random);
        List<Integer> chosen = graph.nodes()
                .toList()
                .zipWith(Shape.shuffled(List.of(1, 2, 3), random), (node, color) -> 10 * node + color);
        return Call.of(
                graph.nodes()
                        .flatMap(node -> List.rangeClosed(10 * node + 1, 10 * node + 3))
                        .map(variable -> chosen.contains(variable) ? variable : -variable),
                graph);
    }

    private static Call literalsAndFresh(Random random) {
        return Call.of(
                Shape.shuffled(List.rangeClosed(1, 7), random).take(4).map(v -> random.nextInt(3) > 0 ? v : -v), 10);
    }

    private static Prop prop(Random random, int leaves, boolean constants) {
        Prop prop;
        if (leaves > 1) {
            int left = 1 + random.nextInt(leaves - 1);
            Connective connective = List.of(Connective.values()).get(random.nextInt(Connective.values().length));
            prop = new Prop.Binary(connective, prop(random, left, constants), prop(random, leaves - left, constants));
        } else if (constants && random.nextBoolean()) {
            prop = new Prop.Constant(random.nextBoolean());
        } else {
            prop = new Prop.Variable(1 + random.nextInt(3));
        }
        return random.nextInt(4) == 0 ? new Prop.Not(prop) : prop;
    }
}
