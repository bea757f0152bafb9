package satlab.tools.solve;

import java.util.BitSet;
import java.util.function.IntPredicate;
import satlab.formats.BadInput;
import satlab.formats.Cnf;

/** What an engine says of a formula. */
sealed interface Verdict {
    /** A claimed model. It tests literals, and is what gets both checked and printed. */
    record Satisfiable(BitSet trueVariables, int variables) implements Verdict, IntPredicate {
        /** Completes an interpretation with false, and drops variables that the formula does not have. */
        static Satisfiable of(Iterable<Integer> literals, Cnf cnf, String engine) {
            BitSet positive = new BitSet();
            BitSet negative = new BitSet();
            for (int literal : literals) {
                if (Math.abs((long) literal) <= cnf.variables()) {
                    (literal > 0 ? positive : negative).set(Math.abs(literal));
                }
            }
            negative.and(positive);
            if (!negative.isEmpty()) {
                int both = negative.nextSetBit(0);
                throw new BadInput(engine + " gave a wrong model: it holds both " + both + " and " + -both);
            }
            return new Satisfiable(positive, cnf.variables());
        }

        @Override
        public boolean test(int literal) {
            return trueVariables.get(Math.abs(literal)) == literal > 0;
        }

        int literal(int variable) {
            return trueVariables.get(variable) ? variable : -variable;
        }
    }

    /** A claim that there is no model. */
    record Unsatisfiable() implements Verdict {}

    /** No claim. */
    record Unknown(String why) implements Verdict {}
}
