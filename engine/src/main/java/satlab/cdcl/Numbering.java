package satlab.cdcl;

import java.util.Arrays;

/**
 * Renumbers the variables that occur as 0, 1, 2 and so on, keeping their order. The engine's arrays are indexed by
 * variable, and a formula about variable 2,000,000,000 alone should not need gigabytes.
 */
final class Numbering {
    private final int highest;

    /** The caller's number for each of the engine's variables, ascending. */
    private final int[] outer;

    /** One more than the engine's number for each of the caller's; null when such a table would be mostly gaps. */
    private final int[] table;

    Numbering(IntList input, int highest) {
        this.highest = highest;
        IntList used = new IntList();
        if (highest / 4 <= input.size) {
            table = new int[highest + 1];
            fillTable(input, used);
        } else {
            table = null;
            sortDistinct(input, used);
        }
        outer = Arrays.copyOf(used.items, used.size);
    }

    /** Returns the variable of one of the caller's literals. */
    static int variableOf(int literal) {
        if (literal == 0 || literal == Integer.MIN_VALUE) {
            throw new IllegalArgumentException(literal + " is not a literal");
        }
        return Math.abs(literal);
    }

    int highest() {
        return highest;
    }

    /** Returns how many variables occur. */
    int count() {
        return outer.length;
    }

    /** Returns the engine's number for one of the caller's variables, or a negative number if it does not occur. */
    int inner(int variable) {
        if (table == null) {
            return Arrays.binarySearch(outer, variable);
        }
        return variable <= highest ? table[variable] - 1 : -1;
    }

    int innerLiteral(int literal) {
        return Literals.literal(inner(Math.abs(literal)), literal > 0);
    }

    /** Variables that the engine invents are numbered after all of the caller's. */
    int outerLiteral(int literal) {
        int variable = Literals.variable(literal);
        int number = variable < outer.length ? outer[variable] : highest + 1 + variable - outer.length;
        return Literals.isPositive(literal) ? number : -number;
    }

    private void fillTable(IntList input, IntList used) {
        int[] literals = input.items;
        for (int i = 0, end = input.size; i < end; i++) {
            table[Math.abs(literals[i])] = 1;
        }
        for (int variable = 1; variable <= highest; variable++) {
            if (table[variable] != 0) {
                used.add(variable);
                table[variable] = used.size;
            }
        }
    }

    private static void sortDistinct(IntList input, IntList used) {
        int[] all = new int[input.size];
        for (int i = 0; i < all.length; i++) {
            all[i] = Math.abs(input.get(i));
        }
        Arrays.sort(all);
        int last = 0;
        for (int variable : all) {
            if (variable != last) {
                used.add(variable);
                last = variable;
            }
        }
    }
}
