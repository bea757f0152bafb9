package satlab.grader.questions;

import io.vavr.collection.List;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import satlab.extended.Action;
import satlab.extended.Step;
import satlab.formula.Clause;
import satlab.suites.notation.Notation;

/** The arguments of a call to an exercise. Whoever asks for one knows its type from the exercise's signature. */
@SuppressWarnings("unchecked")
record Call(List<Object> arguments) {
    static Call of(Object... arguments) {
        return new Call(List.of(arguments));
    }

    java.util.List<Object> values() {
        return arguments.asJava();
    }

    int literal() {
        return (Integer) arguments.head();
    }

    Clause clause(int index) {
        return (Clause) arguments.get(index);
    }

    TreeSet<Integer> numbers() {
        return (TreeSet<Integer>) arguments.head();
    }

    List<Step> history() {
        return (List<Step>) arguments.last();
    }

    List<Action> actions() {
        return (List<Action>) arguments.last();
    }

    TreeMap<Clause, Clause> extended() {
        return arguments.last() instanceof List<?>
                ? history().head().formula()
                : (TreeMap<Clause, Clause>) arguments.last();
    }

    /** Returns the clauses of its formula, or the current ones of its extended formula or its newest step. */
    List<Clause> clauses() {
        return arguments.last() instanceof TreeSet<?> formula
                ? List.ofAll((TreeSet<Clause>) formula)
                : extended().toList().map(entry -> entry._1);
    }

    boolean occurs(int literal) {
        return clauses().exists(clause -> clause.contains(literal));
    }

    List<Integer> literals() {
        return clauses().flatMap(Clause::literals).distinct();
    }

    /** Counts the literals that occur without their complement. */
    int oneSigned() {
        List<Integer> literals = literals();
        return 2 * literals.distinctBy(Math::abs).size() - literals.size();
    }

    static List<Step> steps(Object result) {
        return (List<Step>) result;
    }

    @Override
    public String toString() {
        return arguments.map(Notation::write).mkString(", ");
    }
}
