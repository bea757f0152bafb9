package satlab.logic;

import io.vavr.collection.List;
import java.util.ArrayList;
import satlab.formula.Clause;

public final class Tseitin {
    private final ArrayList<Clause> clauses = new ArrayList<>();
    private int last;

    private Tseitin() {}

    public static List<Clause> toCnf(Prop formula) {
        Tseitin run = new Tseitin();
        run.last = Logic.propVariables(formula).max().getOrElse(0);
        run.emit(run.name(formula, true, false));
        return List.ofAll(run.clauses);
    }

    private void emit(int... literals) {
        clauses.add(Clause.of(literals));
    }

    // With positive, the literal implies the formula; with negative, the formula implies the literal.
    private int name(Prop formula, boolean positive, boolean negative) {
        if (formula instanceof Prop.Variable v) {
            return v.number();
        }
        if (formula instanceof Prop.Not n) {
            return -name(n.operand(), negative, positive);
        }
        int x = ++last;
        if (formula instanceof Prop.Constant c) {
            emit(c.value() ? x : -x);
            return x;
        }
        Prop.Binary binary = (Prop.Binary) formula;
        if (binary.connective() == Connective.IFF) {
            int a = name(binary.left(), true, true);
            int b = name(binary.right(), true, true);
            if (positive) {
                emit(-x, -a, b);
                emit(-x, a, -b);
            }
            if (negative) {
                emit(x, a, b);
                emit(x, -a, -b);
            }
            return x;
        }
        int a = binary.connective() == Connective.IMPLIES
                ? -name(binary.left(), negative, positive)
                : name(binary.left(), positive, negative);
        int b = name(binary.right(), positive, negative);
        if (binary.connective() == Connective.AND) {
            if (positive) {
                emit(-x, a);
                emit(-x, b);
            }
            if (negative) {
                emit(x, -a, -b);
            }
        } else {
            if (positive) {
                emit(-x, a, b);
            }
            if (negative) {
                emit(x, -a);
                emit(x, -b);
            }
        }
        return x;
    }
}
