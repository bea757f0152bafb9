package satlab.suites.contract;

import java.util.Objects;
import org.apiguardian.api.API;
import satlab.extended.Action;

/**
 * An action.
 *
 * @param kind the name of its record in {@link Action}
 * @param literal 0 for Nop
 * @param reason a Unit's clause, and empty for the others
 */
@API(status = API.Status.INTERNAL)
public record Move(String kind, int literal, Literals reason) {
    public static final String UNIT = "Unit";
    public static final String PURE = "Pure";
    public static final String DECIDE = "Decide";
    public static final Move NOP = new Move("Nop", 0, Literals.NONE);

    public static Move unit(int literal, Literals reason) {
        return new Move(UNIT, literal, reason);
    }

    public static Move pure(int literal) {
        return new Move(PURE, literal, Literals.NONE);
    }

    public static Move decide(int literal) {
        return new Move(DECIDE, literal, Literals.NONE);
    }

    public static Move of(Action action) {
        if (Objects.requireNonNull(action, "an action is null") instanceof Action.Unit unit) {
            return unit(unit.literal(), Literals.of(unit.clause()));
        }
        if (action instanceof Action.Pure pure) {
            return pure(pure.literal());
        }
        return action instanceof Action.Decide decide ? decide(decide.literal()) : NOP;
    }

    public boolean is(String other) {
        return kind.equals(other);
    }

    public Action given() {
        return switch (kind) {
            case UNIT -> new Action.Unit(literal, reason.clause());
            case PURE -> new Action.Pure(literal);
            case DECIDE -> new Action.Decide(literal);
            default -> new Action.Nop();
        };
    }

    // Written out, because a record's own are slow to link in a cold JVM.
    @Override
    public boolean equals(Object other) {
        return other instanceof Move move && is(move.kind) && literal == move.literal && reason.equals(move.reason);
    }

    @Override
    public int hashCode() {
        return literal;
    }

    @Override
    public String toString() {
        return literal == 0 ? kind : kind + "(" + literal + (is(UNIT) ? ", " + reason : "") + ")";
    }
}
