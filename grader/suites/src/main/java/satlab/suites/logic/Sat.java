package satlab.suites.logic;

import io.vavr.collection.TreeSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.apiguardian.api.API;
import satlab.cdcl.Answer;
import satlab.cdcl.Cdcl;
import satlab.formula.Clause;
import satlab.suites.kit.Wrong;

/** Puts questions about submitted clauses to the fast engine. Its limit is in conflicts, so no clock moves a mark. */
@API(status = API.Status.INTERNAL)
public final class Sat {
    private static final int CONFLICT_LIMIT = 200_000;

    private final List<int[]> clauses = new ArrayList<>();
    private final TreeSet<Integer> variables;

    public Sat(Iterable<Clause> formula) {
        Set<Integer> seen = new java.util.TreeSet<>();
        for (Clause clause : formula) {
            int[] literals = new int[clause.literals().size()];
            int next = 0;
            for (int literal : clause.literals()) {
                literals[next++] = literal;
                seen.add(Math.abs(literal));
            }
            clauses.add(literals);
        }
        variables = TreeSet.ofAll(seen);
    }

    public TreeSet<Integer> variables() {
        return variables;
    }

    /** Finds a model that gives a sign to each variable of the clauses. */
    public Optional<TreeSet<Integer>> model() {
        return model(0);
    }

    /** Each round turns other variables round before the engine sees them, which leads it to another model. */
    public Optional<TreeSet<Integer>> model(int round) {
        return solve(literal -> turned(Math.abs(literal), round) ? -literal : literal, List.of())
                .map(this::interpretation);
    }

    /** Tells whether some model holds all these literals. */
    public boolean allows(Iterable<Integer> literals) {
        return solve(literal -> literal, literals).isPresent();
    }

    /** Finds up to {@code tries} different models, so that the engine's habits cannot hide a missing constraint. */
    public Set<TreeSet<Integer>> models(int tries) {
        Set<TreeSet<Integer>> models = new LinkedHashSet<>();
        for (int attempt = 0; attempt < tries && (attempt == 0 || !models.isEmpty()); attempt++) {
            model(attempt).ifPresent(models::add);
        }
        return models;
    }

    /** Turns none in round 0, all in round 1, and then a random share that grows from an eighth to seven. */
    private static boolean turned(int variable, int round) {
        long mixed = (variable * 0x9E3779B97F4A7C15L + round) * 0xBF58476D1CE4E5B9L;
        long eighth = ((mixed ^ (mixed >>> 31)) * 0x94D049BB133111EBL) >>> 61;
        return round < 2 ? round == 1 : eighth <= round % 7;
    }

    private TreeSet<Integer> interpretation(IntPredicate isTrue) {
        return variables.map(variable -> isTrue.test(variable) ? variable : -variable);
    }

    private Optional<IntPredicate> solve(IntUnaryOperator rename, Iterable<Integer> assumed) {
        Cdcl engine = new Cdcl();
        for (int[] clause : clauses) {
            int[] renamed = new int[clause.length];
            Arrays.setAll(renamed, i -> rename.applyAsInt(clause[i]));
            engine.addClause(renamed);
        }
        assumed.forEach(literal -> engine.addClause(rename.applyAsInt(literal)));
        Answer answer = engine.solve(statistics -> statistics.conflicts() < CONFLICT_LIMIT);
        if (answer instanceof Answer.Unknown) {
            throw new Wrong(
                    "clauses that the fast engine can decide",
                    clauses.size() + " clauses",
                    "the engine gave up after " + CONFLICT_LIMIT + " conflicts, far more than a direct encoding needs");
        }
        return answer instanceof Answer.Satisfiable found
                ? Optional.of(variable -> found.model().isTrue(rename.applyAsInt(variable)))
                : Optional.empty();
    }
}
