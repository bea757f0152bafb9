package satlab.suites.exercises.stage1;

import static satlab.suites.contract.Shapes.linear;

import io.vavr.collection.TreeSet;
import java.util.List;
import java.util.Optional;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Literals;
import satlab.suites.contract.Shapes;
import satlab.suites.contract.Small;

/** What the exercises that collect literals or variables share. */
final class Collecting {
    static final String KEEPS_SIGNS = "The code returns literals. A variable has no sign, so -3 gives 3.";
    static final String ONLY_POSITIVE =
            "The code drops the negative literals. A variable counts even if it occurs only negated.";
    static final String FILLS_GAPS =
            "The code counts from 1 up to the highest variable. Only the variables that occur belong"
                    + " in the answer.";
    static final String LAST_CLAUSE =
            "The code keeps only what the last clause gives. Each clause must add to what the earlier" + " ones gave.";
    static final String FIRST_CLAUSE = "The code reads only the first clause. Each clause must add to the answer.";
    static final String NO_START =
            "The code needs a first clause to start from, as reduce does. A formula may have none, so"
                    + " start from the empty set.";

    private Collecting() {}

    static Cases<Cnf> cases(String... examples) {
        return Cases.of(Cnf::read)
                .examples(examples)
                .edges(
                        "{}",
                        "{{}}",
                        "{{-4}}",
                        "{{-1, 1}}",
                        "{{}, {-2}, {2, 5}}",
                        "{{-2000000000, 300}, {-300, 7}, {1000000, 2000000000}}")
                .andAll(Small::formulas)
                .random(6, (draw, i) -> draw.cnf(4 + i, 2 + i, 1, 3))
                .large(Shapes::formulas, linear());
    }

    static Optional<Fault> variables(Literals literals, TreeSet<Integer> answer) {
        Literals actual = Literals.of(answer);
        return Fault.between(literals.unsigned(), actual)
                .map(fault -> fault.when(actual.any(number -> number < 0), KEEPS_SIGNS));
    }

    static TreeSet<Integer> positive(Literals literals) {
        return literals.only(literal -> literal > 0).set();
    }

    /** Stops at a size that is wrong anyway, since a variable may be huge. */
    static TreeSet<Integer> upToHighest(Literals literals) {
        return Literals.upTo(
                        literals.count() == 0 ? 0 : Math.min(literals.unsigned().last(), literals.count() + 100))
                .set();
    }

    /** Returns the last clause, or the first, if there is any. */
    static Literals end(Cnf formula, boolean last) {
        List<Literals> clauses = formula.clauses();
        return clauses.isEmpty() ? Literals.NONE : clauses.get(last ? clauses.size() - 1 : 0);
    }

    /** Throws for a formula with no clauses. */
    static Literals reduced(Cnf formula) {
        return formula.clauses().stream().reduce(Literals::plus).orElseThrow();
    }
}
