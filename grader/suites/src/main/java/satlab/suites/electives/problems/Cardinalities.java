package satlab.suites.electives.problems;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import java.util.Collections;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.DynamicTest;
import satlab.formula.Clause;
import satlab.suites.contract.Input;
import satlab.suites.electives.Draw;
import satlab.suites.electives.Judge;
import satlab.suites.electives.Literals;
import satlab.suites.electives.Sat;
import satlab.suites.electives.Shrink;
import satlab.suites.kit.Group;
import satlab.suites.kit.Trial;
import satlab.suites.kit.Wrong;

/** The exercise {@code atMostOne}. */
public final class Cardinalities {
    private static final int MOST_FOR_TRIPLES = 6;
    private static final int MOST_FOR_PAIRS = 30;

    private Cardinalities() {}

    public static java.util.List<DynamicTest> tests(BiFunction<List<Integer>, Integer, List<Clause>> code, Draw draw) {
        Judge<Row> judge = Judge.of(
                "Cardinality.atMostOne(%s)",
                row -> require(row, Trial.call(() -> code.apply(row.literals(), row.firstFresh()))));
        var fixed = java.util.List.of(new Row(List.of(1, -2), 3), new Row(List.empty(), 1));
        return java.util.List.of(
                Group.of("few literals", 1).test(judge, draw.cases("few", fixed, 21, (r, i) -> any(r, i / 3))),
                Group.of("linear size", 2).test(judge, draw.cases("many", fixed, 4, (r, i) -> any(r, 3 + 9 * i))),
                draw.large(judge, (r, size) -> java.util.List.of(any(r, size)), 6, 12, 40, 130, 1030));
    }

    private static Row any(Random random, int count) {
        var variables = List.rangeClosed(1, 2 * count + 1).toJavaList();
        Collections.shuffle(variables, random);
        return new Row(
                List.ofAll(variables).take(count).map(variable -> random.nextBoolean() ? variable : -variable),
                2 * count + 2 + random.nextInt(50));
    }

    private static void require(Row row, List<Clause> clauses) {
        int n = row.size();
        String actual = Judge.brief(clauses.mkString("[", ", ", "]"));
        if (clauses.size() > 4 * n) {
            throw new Wrong(
                    "at most " + 4 * n + " clauses",
                    clauses.size() + " clauses",
                    "the clauses are too many",
                    "A clause for each pair grows with the square; a fresh variable can stand for many literals.");
        }
        Sat sat = new Sat(clauses);
        TreeSet<Integer> allowed = TreeSet.range(row.firstFresh(), row.firstFresh() + n)
                .addAll(row.literals().map(Math::abs));
        sat.variables().find(variable -> !allowed.contains(variable)).forEach(stranger -> {
            throw new Wrong("variables among " + Literals.show(allowed), actual, "variable " + stranger + " is taken");
        });
        List<Integer> tried = n <= MOST_FOR_PAIRS
                ? row.literals()
                : List.of(0, 1, n / 2, n - 2, n - 1).map(row.literals());
        for (int count = 0; count <= (n <= MOST_FOR_TRIPLES ? n : 2); count++) {
            for (List<Integer> chosen : tried.combinations(count)) {
                if (sat.allows(row.literals().map(l -> chosen.contains(l) ? l : -l)) != (count <= 1)) {
                    throw new Wrong(
                            "clauses that allow none or one",
                            actual,
                            "the clauses " + (count <= 1 ? "forbid" : "allow") + " that just " + Literals.show(chosen)
                                    + " of the literals are true",
                            count == 0 ? "At most one includes none." : "");
                }
            }
        }
    }

    private record Row(List<Integer> literals, int firstFresh) implements Input<Row> {
        @Override
        public String logic() {
            return literals.mkString("[", ", ", "]") + ", fresh variables from " + firstFresh;
        }

        @Override
        public String java() {
            return literals.mkString("List.of(", ", ", "), ") + firstFresh;
        }

        @Override
        public int size() {
            return literals.size();
        }

        @Override
        public java.util.List<Row> smaller() {
            return Shrink.shorter(literals.toJavaList()).stream()
                    .map(fewer -> new Row(List.ofAll(fewer), firstFresh))
                    .toList();
        }
    }
}
