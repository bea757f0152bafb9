package satlab.suites.exercises.stage4;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.IntUnaryOperator;
import org.apiguardian.api.API;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.referee.PropTable;
import satlab.referee.Trees;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Parts;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.kit.Group;
import satlab.suites.logic.Formulas;
import satlab.suites.logic.Large;
import satlab.suites.logic.LargeProps;
import satlab.suites.logic.Numbered;
import satlab.suites.logic.PropModels;
import satlab.suites.logic.Props;
import satlab.suites.logic.Sample;
import satlab.suites.notation.Notation;

/** The definition of {@code eval}. */
@Hints({
    "Recurse, and switch on the connective. An implication is false in just one of its four cases.",
    "A variable is true only if the interpretation holds its positive literal. Evaluate each operand"
            + " once, then combine the two booleans.",
    "Use TreeSet's contains with the variable's number. An equivalence compares its two booleans with ==."
})
@API(status = API.Status.INTERNAL)
public final class Eval extends Definition<Eval.Row> {
    @Override
    protected Cases<Row> cases() {
        List<Row> total =
                new ArrayList<>(List.of(new Row(TreeSet.of(-65537, 1, 1_000_001), Prop.parse("x1000001 & ~x65537"))));
        for (TreeSet<Integer> literals : Props.signings(2)) {
            Props.every(1).forEach(formula -> total.add(new Row(literals, formula)));
        }
        Sample<Row> any = new Sample<>("eval", total, 300, (random, i) -> row(random, i, false));
        Sample<Row> small = any.map(Row::lowered);
        Sample<Row> partial = new Sample<>(
                "eval partial",
                List.of(new Row(TreeSet.empty(), Prop.parse("~x1"))),
                100,
                (random, i) -> row(random, i, true));
        return Cases.of(text -> new Row(Literals.read(text).set(), text.comma().read(Prop.class)))
                .requiring(
                        row -> PropModels.inconsistent(row.literals()).isEmpty(),
                        "an interpretation must not hold a literal and its complement")
                .renumberedBy(Row::renumbered)
                .documenting("{-2, 1}, x1 ==> x2", "{-2, -1}, x1 <==> x2", "{}, ~x1")
                .drawn(Group.of("every variable has a sign", 5), small)
                .drawn(Large.numbers(1), any)
                .drawn(Group.of("variables left out", 2), partial)
                .drawn(Large.inputs(2), Large.ladder(java(), Eval::deep, LargeProps.sizes()))
                .tryingMistakesOn(
                        () -> Parts.both(small.open(), partial.map(Row::lowered).open()));
    }

    @Override
    protected Optional<Fault> check(Row row, Code code) {
        boolean value = row.holds(row.formula());
        return Fault.unless(
                value,
                call(code, row.literals(), row.formula()),
                () -> "the formula is " + value + " under this interpretation");
    }

    @Override
    protected List<Mistake<Row>> mistakes() {
        return List.of(
                Mistake.answering(
                        "The code takes a variable for true unless its negation is there. A variable that the"
                                + " interpretation leaves out is false.",
                        "Try a variable that the interpretation does not mention.",
                        row -> new PropTable(row.formula())
                                .holds(n -> !row.literals().contains(-n))),
                misreading(
                        "The code reads an implication backwards. It is false only when its left is true and"
                                + " its right is false.",
                        "Try an implication whose two sides differ.",
                        Connective.IMPLIES,
                        (left, right) -> Trees.join(right, Connective.IMPLIES, left)),
                misreading(
                        "The code makes an implication false when its left is false. It should be true then.",
                        "Try an implication with both sides false.",
                        Connective.IMPLIES,
                        (left, right) -> Trees.join(left, Connective.AND, right)),
                misreading(
                        "The code makes an equivalence true only when both sides are true. Two false sides"
                                + " agree too.",
                        "Try each way in which an equivalence can be true.",
                        Connective.IFF,
                        (left, right) -> Trees.join(left, Connective.AND, right)),
                misreading(
                        "The code makes a disjunction false when both sides are true. One or both should do.",
                        "Try each way in which a disjunction can be true.",
                        Connective.OR,
                        Trees::differ));
    }

    private static Mistake<Row> misreading(
            String description, String hint, Connective connective, BinaryOperator<Prop> reading) {
        return Mistake.answering(
                description, hint, row -> row.holds(Props.misread(row.formula(), connective, reading)));
    }

    private static Row row(Random random, int index, boolean partial) {
        Prop formula = Formulas.mixed(random, index).first();
        TreeSet<Integer> literals = Props.signed(new PropTable(formula).variables(), random);
        return new Row(
                partial ? TreeSet.ofAll(literals.toList().filter(n -> random.nextBoolean())) : literals, formula);
    }

    private static List<Row> deep(Random random, int size) {
        List<Row> rows = new ArrayList<>();
        for (Formulas narrow : LargeProps.narrow(random, size)) {
            int variable = new PropTable(narrow.first()).variables().head();
            rows.add(new Row(TreeSet.of(variable), narrow.first()));
            rows.add(new Row(TreeSet.of(-variable), narrow.first()));
        }
        LargeProps.wide(random, size).forEach(wide -> rows.add(new Row(wide.planted(), wide.first())));
        return rows;
    }

    record Row(TreeSet<Integer> literals, Prop formula) implements Numbered<Row> {
        boolean holds(Prop some) {
            return new PropTable(some).holds(literals::contains);
        }

        @Override
        public Row renumbered(IntUnaryOperator change) {
            Formulas changed = new Formulas(List.of(formula), literals).renumbered(change);
            return new Row(changed.planted(), changed.first());
        }

        @Override
        public String arguments() {
            return Literals.of(literals) + ", " + Formulas.show(formula);
        }

        @Override
        public String logic() {
            return arguments();
        }

        @Override
        public String java() {
            return Notation.java(literals) + ", " + Notation.java(formula);
        }

        @Override
        public int size() {
            return Trees.nodes(formula).size();
        }

        @Override
        public List<Row> smaller() {
            return Parts.both(
                    Parts.lazily(Formulas.of(formula).smaller(), part -> new Row(literals, part.first())),
                    Parts.lazily(Literals.of(literals).smaller(), fewer -> new Row(fewer.set(), formula)));
        }

        @Override
        public String toString() {
            return Literals.of(literals) + ", " + formula;
        }
    }
}
