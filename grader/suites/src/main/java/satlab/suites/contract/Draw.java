package satlab.suites.contract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** Random inputs over the variables from 1 up. Its clauses are never empty or valid: the edge cases have those. */
@API(status = API.Status.MAINTAINED)
public final class Draw {
    private final Random random;

    public Draw(Random random) {
        this.random = random;
    }

    /** Draws until the result is of the kind wanted. */
    public static <T> T until(Supplier<T> draw, Predicate<T> wanted) {
        T drawn = draw.get();
        while (!wanted.test(drawn)) {
            drawn = draw.get();
        }
        return drawn;
    }

    /** Where the answer is yes or no, the drawn cases take turns by their index. */
    public static boolean even(int index) {
        return index % 2 == 0;
    }

    /** Returns a number in the range, both ends included. */
    public int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    public int literal(int variables) {
        return signed(between(1, variables));
    }

    public int signed(int variable) {
        return random.nextBoolean() ? variable : -variable;
    }

    public int among(Literals numbers) {
        return numbers.toArray()[random.nextInt(numbers.count())];
    }

    /** Returns every variable once, with some sign, in some order. */
    public List<Integer> trail(int variables) {
        List<Integer> trail = new ArrayList<>();
        for (int variable = 1; variable <= variables; variable++) {
            trail.add(signed(variable));
        }
        Collections.shuffle(trail, random);
        return trail;
    }

    public Literals clause(int variables, int width) {
        return Literals.of(trail(variables).subList(0, Math.min(width, variables)));
    }

    public Cnf cnf(int variables, int clauses, int narrowest, int widest) {
        List<Literals> drawn = new ArrayList<>();
        while (drawn.size() < clauses) {
            drawn.add(clause(variables, between(narrowest, widest)));
        }
        return new Cnf(drawn);
    }

    /** Draws the current clauses, and gives about half of them an original that is one literal longer. */
    public Extended extended(int variables, int clauses) {
        Literals lost = Literals.of(signed(variables + 1), signed(variables + 2));
        Map<Literals, Literals> originals = new TreeMap<>();
        for (Literals current : cnf(variables, clauses, 1, 3).clauses()) {
            originals.put(current, random.nextBoolean() ? current : current.plus(Literals.of(among(lost))));
        }
        return new Extended(originals);
    }

    public History history(int variables, int clauses, int mostAssumed) {
        return History.assuming(cnf(variables, clauses, 2, 3), trail(variables).subList(0, mostAssumed));
    }
}
