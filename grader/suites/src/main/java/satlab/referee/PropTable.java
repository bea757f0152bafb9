package satlab.referee;

import io.vavr.collection.TreeSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import satlab.logic.Prop;

/** Reads a formula's truth table, 64 rows at a time, on a stack machine. It shares no logic with any exercise. */
@API(status = API.Status.INTERNAL)
public final class PropTable {
    private static final int MOST_EXHAUSTED = 24;
    private static final long MOST_WORK = 200_000_000;
    private static final int SAMPLED_WORDS = 16;
    private static final int NOT = -17;
    private static final long[] COLUMNS = {
        0xAAAAAAAAAAAAAAAAL, 0xCCCCCCCCCCCCCCCCL, 0xF0F0F0F0F0F0F0F0L,
        0xFF00FF00FF00FF00L, 0xFFFF0000FFFF0000L, 0xFFFFFFFF00000000L
    };

    private final int[] variables;

    // In postfix: a column to load (two more than the variables, for the constants), NOT, or a gate's inverted table.
    private final int[] program;
    private final long[] stack;

    public PropTable(Prop formula) {
        List<Prop> nodes = Trees.nodes(formula);
        int[] occurring = nodes.stream()
                .filter(Prop.Variable.class::isInstance)
                .mapToInt(node -> ((Prop.Variable) node).number())
                .sorted()
                .toArray();
        variables = IntStream.range(0, occurring.length)
                .filter(i -> i == 0 || occurring[i] != occurring[i - 1])
                .map(i -> occurring[i])
                .toArray();
        program = new int[nodes.size()];
        Arrays.setAll(program, i -> instruction(nodes.get(program.length - 1 - i)));
        stack = new long[program.length];
    }

    /** Returns the table of any node but a variable: bit {@code 2 * left + right} is its value. */
    public static int gate(Prop node) {
        if (node instanceof Prop.Binary binary) {
            return switch (binary.connective()) {
                case AND -> 0b1000;
                case OR -> 0b1110;
                case IMPLIES -> 0b1011;
                case IFF -> 0b1001;
            };
        }
        return node instanceof Prop.Constant constant ? (constant.value() ? 0b1111 : 0) : 0b0011;
    }

    public TreeSet<Integer> variables() {
        return TreeSet.ofAll(variables);
    }

    /** Reads the row in which just these variables are true. */
    public boolean holds(IntPredicate isTrue) {
        long[] columns = columns();
        for (int i = 0; i < variables.length; i++) {
            columns[i] = isTrue.test(variables[i]) ? 1 : 0;
        }
        return (run(columns) & 1) == 1;
    }

    /** Tells whether {@link #model} reads every row, or only a sample. */
    public boolean exhaustive() {
        return variables.length <= MOST_EXHAUSTED && words() * program.length <= MOST_WORK;
    }

    /** Looks for a row that is true. */
    public Optional<TreeSet<Integer>> model() {
        long[] columns = columns();
        SplittableRandom random = new SplittableRandom(1);
        boolean exhaustive = exhaustive();
        for (long word = 0; word < (exhaustive ? words() : SAMPLED_WORDS); word++) {
            for (int i = 0; i < variables.length; i++) {
                if (!exhaustive) {
                    // The two lowest rows are all false and all true.
                    columns[i] = (random.nextLong() << 2) | 2;
                } else {
                    columns[i] = i < COLUMNS.length ? COLUMNS[i] : -((word >> (i - COLUMNS.length)) & 1);
                }
            }
            long row = Long.lowestOneBit(run(columns));
            if (row != 0) {
                return Optional.of(TreeSet.range(0, variables.length)
                        .map(i -> (columns[i] & row) != 0 ? variables[i] : -variables[i]));
            }
        }
        return Optional.empty();
    }

    private long words() {
        return 1L << Math.max(0, variables.length - COLUMNS.length);
    }

    private long[] columns() {
        long[] columns = new long[variables.length + 2];
        columns[variables.length + 1] = -1;
        return columns;
    }

    private int instruction(Prop node) {
        if (node instanceof Prop.Variable input) {
            return Arrays.binarySearch(variables, input.number());
        }
        if (node instanceof Prop.Constant constant) {
            return variables.length + (constant.value() ? 1 : 0);
        }
        return node instanceof Prop.Not ? NOT : ~gate(node);
    }

    private long run(long[] columns) {
        int top = -1;
        for (int instruction : program) {
            if (instruction >= 0) {
                stack[++top] = columns[instruction];
            } else if (instruction == NOT) {
                stack[top] = ~stack[top];
            } else {
                long left = stack[top--];
                long right = stack[top];
                long table = ~instruction;
                stack[top] = (~left & ~right & -(table & 1))
                        | (~left & right & -((table >> 1) & 1))
                        | (left & ~right & -((table >> 2) & 1))
                        | (left & right & -(table >> 3));
            }
        }
        return stack[0];
    }
}
