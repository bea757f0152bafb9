package satlab.cdcl;

import static satlab.cdcl.LiteralLists.FIRST;
import static satlab.cdcl.Literals.NONE;
import static satlab.cdcl.Literals.not;
import static satlab.cdcl.Literals.positive;

import java.util.Arrays;

/**
 * Replaces equivalent literals by one of them. A binary clause {@code (~a | b)} is an edge from a to b, and literals
 * on a common cycle are equivalent. The cycles are found by Tarjan's algorithm for strongly connected components, with
 * a stack of its own, since a path may be a million literals long. An instance is used once.
 */
final class Substituter {
    private static final int DONE = Integer.MAX_VALUE;

    private final Problem problem;
    private final Clauses clauses;

    /** The lowest literal of each literal's component. That choice makes it commute with negation. */
    private final int[] representatives;

    /** The earliest visit that each literal is known to reach; 0 before its own visit. */
    private final int[] reach;

    /** Triples: a literal being visited, the number of its visit, and the index of its next watch. */
    private final IntList path = new IntList();

    private final IntList unfinished = new IntList();
    private final IntList scratch = new IntList();
    private final boolean[] present;
    private int visits;
    private boolean found;

    Substituter(Problem problem) {
        this.problem = problem;
        this.clauses = problem.clauses;
        representatives = new int[2 * problem.variables];
        reach = new int[2 * problem.variables];
        present = new boolean[2 * problem.variables];
        Arrays.fill(representatives, NONE);
    }

    /** The problem must be tidy, and is left so. */
    void run() {
        for (int literal = 0; literal < reach.length; literal++) {
            if (reach[literal] == 0) {
                enter(literal);
            }
            while (path.size > 0) {
                if (problem.isOver()) {
                    return;
                }
                advance();
            }
        }
        if (found && !problem.refuted) {
            substitute();
        }
    }

    private void enter(int literal) {
        reach[literal] = ++visits;
        unfinished.add(literal);
        path.add(literal);
        path.add(visits);
        path.add(FIRST);
    }

    /** Follows the edges of the newest literal on the path until one leads somewhere new, or leaves that literal. */
    private void advance() {
        int literal = path.get(path.size - 3);
        int[] list = problem.propagator.watches.lists[not(literal)];
        problem.work.ticks++;
        // An edge is read again on return, to take over its reach.
        for (int i = path.get(path.size - 1); i < list[0]; i += 2) {
            if (list[i + 1] >= 0) {
                continue;
            }
            if (reach[list[i]] == 0) {
                path.items[path.size - 1] = i;
                enter(list[i]);
                return;
            }
            reach[literal] = Math.min(reach[literal], reach[list[i]]);
        }
        if (reach[literal] == path.get(path.size - 2)) {
            closeComponent(literal);
        }
        path.size -= 3;
    }

    private void closeComponent(int root) {
        int start = unfinished.size;
        int lowest = root;
        do {
            lowest = Math.min(lowest, unfinished.get(--start));
        } while (unfinished.get(start) != root);
        found |= unfinished.size - start > 1;
        while (unfinished.size > start) {
            int member = unfinished.pop();
            representatives[member] = lowest;
            reach[member] = DONE;
        }
        if (representatives[not(root)] == lowest) {
            scratch.clear();
            scratch.add(root);
            problem.derive(scratch, false);
            problem.refute();
        }
    }

    /** Old clauses go only after all new ones are in: the proof of each new one needs the cycles. */
    private void substitute() {
        IntList outdated = new IntList();
        for (int clause = 0, end = clauses.top; clause < end; clause = clauses.end(clause)) {
            if (changes(clause)) {
                outdated.add(clause);
                rewrite(clause);
            }
        }
        for (int i = 0; i < outdated.size; i++) {
            problem.remove(outdated.get(i));
        }
        for (int variable = 0; variable < problem.variables; variable++) {
            if (representatives[positive(variable)] != positive(variable)) {
                follow(positive(variable));
                follow(not(positive(variable)));
                problem.retire(variable);
                problem.work.count(Technique.SUBSTITUTION);
            }
        }
        problem.tidy();
    }

    private boolean changes(int clause) {
        for (int i = Clauses.start(clause), end = clauses.end(clause); i < end; i++) {
            if (representatives[clauses.data[i]] != clauses.data[i]) {
                return true;
            }
        }
        return false;
    }

    private void rewrite(int clause) {
        boolean alwaysTrue = false;
        scratch.clear();
        for (int i = Clauses.start(clause), end = clauses.end(clause); i < end; i++) {
            int literal = representatives[clauses.data[i]];
            alwaysTrue |= present[not(literal)];
            if (!present[literal]) {
                present[literal] = true;
                scratch.add(literal);
            }
        }
        for (int i = 0; i < scratch.size; i++) {
            present[scratch.get(i)] = false;
        }
        if (!alwaysTrue) {
            problem.deriveLike(clause, scratch);
        }
    }

    /** In the model, the literal must be true if its representative is. */
    private void follow(int literal) {
        scratch.clear();
        scratch.add(literal);
        scratch.add(not(representatives[literal]));
        problem.extension.push(literal, scratch.items, 0, 2);
    }
}
