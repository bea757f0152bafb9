package satlab.extended;

import io.vavr.control.Option;
import satlab.formula.Clause;

/** What one step of a run assumed, and why. Given. */
public sealed interface Action {
    /** Returns the literal that this action makes true; only {@link Nop} has none. */
    Option<Integer> assumed();

    /**
     * A literal forced by a clause that had shrunk to it.
     *
     * @param clause the original clause, with the literals that it had before it shrank
     */
    record Unit(int literal, Clause clause) implements Action {
        @Override
        public Option<Integer> assumed() {
            return Option.some(literal);
        }
    }

    /** A literal that is safe to assume, because its complement no longer occurs. */
    record Pure(int literal) implements Action {
        @Override
        public Option<Integer> assumed() {
            return Option.some(literal);
        }
    }

    /** A guess. */
    record Decide(int literal) implements Action {
        @Override
        public Option<Integer> assumed() {
            return Option.some(literal);
        }
    }

    /** The start of a run, before anything is assumed. */
    record Nop() implements Action {
        @Override
        public Option<Integer> assumed() {
            return Option.none();
        }
    }
}
