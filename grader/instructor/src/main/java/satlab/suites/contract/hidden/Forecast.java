package satlab.suites.contract.hidden;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import satlab.suites.contract.Cnf;
import satlab.suites.contract.Literals;

/**
 * What every right run of {@code satisfy} learns from a formula. It has no extended formulas and resolves nothing: it
 * tracks the decisions that each literal rests on, and a learned clause denies those that its conflict rests on.
 *
 * @param learned without the empty clause that ends an unsatisfiable run
 */
record Forecast(boolean satisfiable, Cnf learned) {
    /** An assumed literal, with the clause that denies its decisions, unless the choice of originals affects that. */
    private record Assumed(int literal, Optional<Literals> denial) {}

    /** Returns nothing if right runs may learn different clauses. */
    static Optional<Forecast> of(Cnf formula) {
        List<Literals> clauses = new ArrayList<>(formula.clauses());
        List<Assumed> trail = new ArrayList<>();
        while (true) {
            Cnf current = new Cnf(clauses.stream()
                    .flatMap(clause -> left(clause, trail).stream())
                    .toList());
            Optional<Literals> unit = current.first(clause -> clause.count() == 1);
            if (unit.isPresent()) {
                trail.add(new Assumed(unit.get().first(), denial(unit.get(), clauses, trail)));
            } else if (current.clauses().isEmpty()) {
                return Optional.of(ending(true, formula, clauses));
            } else if (current.clauses().contains(Literals.NONE)) {
                Optional<Literals> learned = denial(Literals.NONE, clauses, trail);
                if (learned.isEmpty() || learned.get().count() == 0) {
                    return learned.map(empty -> ending(false, formula, clauses));
                }
                clauses.add(learned.get());
                undo(learned.get(), trail);
            } else {
                Literals pure = current.onlyOneSign();
                int literal = (pure.count() > 0 ? pure : current.occurring()).first();
                trail.add(new Assumed(literal, Optional.of(Literals.of(-literal))));
            }
        }
    }

    private static Forecast ending(boolean satisfiable, Cnf formula, List<Literals> clauses) {
        return new Forecast(
                satisfiable, new Cnf(clauses.subList(formula.clauses().size(), clauses.size())));
    }

    /** Returns what the trail leaves of a clause, unless it satisfies it. */
    private static Optional<Literals> left(Literals clause, List<Assumed> trail) {
        for (Assumed assumed : trail) {
            if (clause.has(assumed.literal())) {
                return Optional.empty();
            }
            clause = clause.less(-assumed.literal());
        }
        return Optional.of(clause);
    }

    /** Denies the decisions that made a current clause, if all its possible originals agree on them. */
    private static Optional<Literals> denial(Literals current, List<Literals> clauses, List<Assumed> trail) {
        Set<Optional<Literals>> denials = new HashSet<>();
        for (Literals original : clauses) {
            if (left(original, trail).equals(Optional.of(current))) {
                Optional<Literals> denial = Optional.of(Literals.NONE);
                for (Assumed assumed : trail) {
                    if (original.has(-assumed.literal())) {
                        denial = denial.flatMap(soFar -> assumed.denial().map(soFar::plus));
                    }
                }
                denials.add(denial);
            }
        }
        return denials.size() == 1 ? denials.iterator().next() : Optional.empty();
    }

    private static void undo(Literals learned, List<Assumed> trail) {
        int kept = 0;
        while (left(learned, trail.subList(0, kept)).orElseThrow().count() > 1) {
            kept++;
        }
        trail.subList(kept, trail.size()).clear();
    }
}
