package satlab.suites.contract;

import java.util.List;
import org.apiguardian.api.API;
import satlab.suites.notation.Cursor;

/** A literal as an argument. */
@API(status = API.Status.MAINTAINED)
public record Literal(int value) implements Input<Literal> {
    public static Literal read(Cursor text) {
        return new Literal(text.literal());
    }

    public static String logic(int literal) {
        return (literal < 0 ? "~x" : "x") + Math.abs(literal);
    }

    @Override
    public String logic() {
        return "literal " + logic(value);
    }

    @Override
    public String java() {
        return toString();
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public List<Literal> smaller() {
        return List.of();
    }

    @Override
    public String toString() {
        return Integer.toString(value);
    }
}
