package satlab.suites.exercises.stage2;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.List;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Extended;
import satlab.suites.contract.Notated;
import satlab.suites.contract.Parts;
import satlab.suites.notation.Cursor;

/** A function on formulas, by its name in Java, and an extended formula to apply it to once it is promoted. */
record Applied(String function, Extended extended) implements Notated<Applied> {
    /** The function of the cases, which shows all of the formula that it is given. */
    static final String WHOLE = "Option::some";

    /** The functions that an example may promote. */
    static final List<String> FUNCTIONS = List.of(
            WHOLE,
            "Formula::formulaLiterals",
            "Formula::formulaVariables",
            "Formula::isValidFormula",
            "TreeSet::size",
            "TreeSet::isEmpty");

    Applied(Extended extended) {
        this(WHOLE, extended);
    }

    Object on(Cnf formula) {
        return switch (function) {
            case WHOLE -> Option.some(formula.given());
            case "Formula::formulaLiterals" -> formula.occurring().set();
            case "Formula::formulaVariables" -> formula.occurring().unsigned().set();
            case "Formula::isValidFormula" -> !formula.any(clause -> !clause.clashes());
            case "TreeSet::size" -> formula.clauses().size();
            default -> formula.clauses().isEmpty();
        };
    }

    /** Reads a value of the type that the function returns. */
    Object answer(Cursor text) {
        Object sample = on(extended.current());
        if (sample instanceof Option<?>) {
            Cnf formula = Cnf.read(text.expect("Some").expect("("));
            text.expect(")");
            return Option.some(formula.given());
        }
        return sample instanceof TreeSet<?> ? TreeSet.ofAll(text.set(text::number)) : text.read(sample.getClass());
    }

    String call() {
        return "promote(" + function + ").apply(" + extended + ")";
    }

    @Override
    public String java() {
        return extended.java();
    }

    @Override
    public int size() {
        return extended.size();
    }

    @Override
    public List<Applied> smaller() {
        return Parts.lazily(extended.smaller(), less -> new Applied(function, less));
    }

    @Override
    public String toString() {
        return extended.toString();
    }
}
