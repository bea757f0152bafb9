package satlab.cdcl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Formulas for tests. Each family has the structure that some of the engine's techniques look for. */
final class Formulas {
    private Formulas() {}

    /** Reads clauses that are separated by commas. */
    static List<int[]> parse(String text) {
        return Arrays.stream(text.split(","))
                .map(clause -> Arrays.stream(clause.strip().split(" "))
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .toList();
    }

    /** Literals are drawn independently, so some clauses repeat one or are always true. */
    static List<int[]> random(Random random, int variables, int clauses, int shortest, int longest) {
        List<int[]> formula = new ArrayList<>();
        for (int i = 0; i < clauses; i++) {
            formula.add(IntStream.range(0, shortest + random.nextInt(longest - shortest + 1))
                    .map(k -> literal(random, variables))
                    .toArray());
        }
        return formula;
    }

    /** Neighbours get different colours. With density 1 this is the pigeonhole formula. */
    static List<int[]> colouring(Random random, int nodes, double density, int colours) {
        List<int[]> formula = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            formula.add(IntStream.rangeClosed(node * colours + 1, (node + 1) * colours)
                    .toArray());
            for (int other = 0; other < node; other++) {
                boolean joined = random.nextDouble() < density;
                for (int colour = 1; joined && colour <= colours; colour++) {
                    formula.add(new int[] {-(node * colours + colour), -(other * colours + colour)});
                }
            }
        }
        return formula;
    }

    /** Two copies of a random circuit, one perhaps with a changed gate, which are to differ at some late gate. */
    static List<int[]> miter(Random random, int inputs, int gates) {
        List<int[]> formula = new ArrayList<>();
        int changed = inputs + 1 + random.nextInt(3 * gates);
        int last = inputs + gates;
        for (int out = inputs + 1; out <= last; out++) {
            int kind = random.nextInt(4);
            int[] in = {literal(random, out - 1), literal(random, out - 1), literal(random, out - 1)};
            gate(formula, kind, out, in);
            int[] twins = Arrays.stream(in)
                    .map(x -> Math.abs(x) <= inputs ? x : x + Integer.signum(x) * gates)
                    .toArray();
            gate(formula, out == changed ? (kind + 1) % 4 : kind, out + gates, twins);
        }
        int[] differences =
                IntStream.rangeClosed(last + gates + 1, last + gates + 5).toArray();
        for (int i = 0; i < differences.length; i++) {
            gate(formula, 1, differences[i], new int[] {last - i, last + gates - i, 0});
        }
        formula.add(differences);
        return formula;
    }

    /** Random equations {@code a xor b xor c = 0}, with signs. */
    static List<int[]> parity(Random random, int variables, int equations) {
        List<int[]> formula = new ArrayList<>();
        for (int[] triple : random(random, variables, equations, 3, 3)) {
            gate(formula, 1, triple[2], triple);
        }
        return formula;
    }

    /** Renames the variables, leaving wide gaps, and mixes the clauses. */
    static List<int[]> scrambled(Random random, List<int[]> formula, int gap) {
        int highest = formula.stream()
                .flatMapToInt(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
        List<Integer> names =
                new ArrayList<>(IntStream.rangeClosed(1, highest).boxed().toList());
        Collections.shuffle(names, random);
        List<int[]> renamed = new ArrayList<>();
        for (int[] clause : formula) {
            renamed.add(Arrays.stream(clause)
                    .map(x -> Integer.signum(x) * gap * names.get(Math.abs(x) - 1))
                    .toArray());
        }
        Collections.shuffle(renamed, random);
        return renamed;
    }

    /** Kinds 0 to 3 are and, exclusive or, if-then-else and a plain wire. */
    private static void gate(List<int[]> formula, int kind, int out, int[] in) {
        int a = in[0];
        int b = in[1];
        int c = in[2];
        int[][] clauses = switch (kind) {
            case 0 -> new int[][] {{-out, a}, {-out, b}, {out, -a, -b}};
            case 1 -> new int[][] {{-out, a, b}, {-out, -a, -b}, {out, -a, b}, {out, a, -b}};
            case 2 -> new int[][] {{-out, -c, a}, {out, -c, -a}, {-out, c, b}, {out, c, -b}};
            default -> new int[][] {{-out, a}, {out, -a}};
        };
        formula.addAll(List.of(clauses));
    }

    private static int literal(Random random, int variables) {
        return (1 + random.nextInt(variables)) * (random.nextBoolean() ? 1 : -1);
    }
}
