package satlab.cdcl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Checks a DRAT proof forwards, straight from the definition, with none of the engine's code. It is stricter than the
 * usual checkers: it checks lines that the refutation does not need, honours every deletion, and refuses the deletion
 * of a clause that is not there.
 */
final class DratChecker {
    /** Each clause is sorted and without repeats. A clause that was added twice is listed twice. */
    private final Map<Integer, List<int[]>> holding = new HashMap<>();

    private final List<int[]> shortClauses = new ArrayList<>();

    private DratChecker(List<int[]> formula) {
        formula.forEach(this::add);
    }

    /** Returns the first fault of a proof, which must derive the empty clause if it is to be a refutation. */
    static Optional<String> fault(List<int[]> formula, String proof, boolean refutation) {
        DratChecker checker = new DratChecker(formula);
        for (String line : proof.lines().toList()) {
            if (!line.equals("0") && !line.endsWith(" 0")) {
                return Optional.of("not closed by 0: " + line);
            }
            boolean deletion = line.startsWith("d ");
            int[] clause = Arrays.stream(line.substring(deletion ? 2 : 0).split(" "))
                    .mapToInt(Integer::parseInt)
                    .filter(literal -> literal != 0)
                    .toArray();
            if (deletion ? !checker.delete(clause) : !checker.mayAdd(clause)) {
                return Optional.of((deletion ? "no such clause: " : "does not follow: ") + line);
            }
            if (clause.length == 0) {
                return Optional.empty();
            }
            if (!deletion) {
                checker.add(clause);
            }
        }
        return refutation ? Optional.of("no empty clause") : Optional.empty();
    }

    /** The clause must follow by propagation, or else all its resolvents on its first literal must. */
    private boolean mayAdd(int[] clause) {
        return follows(clause)
                || (clause.length > 0
                        && holding(-clause[0]).stream().allMatch(other -> follows(resolvent(clause, other))));
    }

    private static int[] resolvent(int[] clause, int[] other) {
        int[] both = Arrays.copyOf(clause, clause.length + other.length - 1);
        int size = clause.length;
        for (int literal : other) {
            if (literal != -clause[0]) {
                both[size++] = literal;
            }
        }
        return both;
    }

    /** Tells whether assuming the clause false leads to a false clause by unit propagation. */
    private boolean follows(int[] clause) {
        Set<Integer> isTrue = new HashSet<>();
        Deque<Integer> pending = new ArrayDeque<>();
        for (int[] unit : shortClauses) {
            if (unit.length == 0) {
                return true;
            }
            pending.add(unit[0]);
        }
        Arrays.stream(clause).forEach(literal -> pending.addFirst(-literal));
        while (!pending.isEmpty()) {
            int literal = pending.remove();
            if (isTrue.contains(-literal)) {
                return true;
            }
            if (isTrue.add(literal)) {
                holding(-literal).forEach(other -> addIfUnit(other, isTrue, pending));
            }
        }
        return false;
    }

    private static void addIfUnit(int[] clause, Set<Integer> isTrue, Deque<Integer> pending) {
        int last = 0;
        for (int literal : clause) {
            if (!isTrue.contains(-literal)) {
                if (last != 0) {
                    return;
                }
                last = literal;
            }
        }
        pending.add(last == 0 ? clause[0] : last);
    }

    private void add(int[] literals) {
        int[] clause = normal(literals);
        listsOf(clause).forEach(list -> list.add(clause));
    }

    private boolean delete(int[] literals) {
        int[] clause = normal(literals);
        List<List<int[]>> lists = listsOf(clause);
        Optional<int[]> stored =
                lists.get(0).stream().filter(c -> Arrays.equals(c, clause)).findFirst();
        stored.ifPresent(c -> lists.forEach(list -> list.remove(c)));
        return stored.isPresent();
    }

    private List<List<int[]>> listsOf(int[] clause) {
        List<List<int[]>> lists = new ArrayList<>();
        Arrays.stream(clause).forEach(literal -> lists.add(holding(literal)));
        if (clause.length < 2) {
            lists.add(shortClauses);
        }
        return lists;
    }

    private List<int[]> holding(int literal) {
        return holding.computeIfAbsent(literal, absent -> new ArrayList<>());
    }

    private static int[] normal(int[] literals) {
        return Arrays.stream(literals).sorted().distinct().toArray();
    }
}
