package satlab.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers named atoms from 1, in the order in which they are first met. Given. */
public final class Atoms {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    /** Returns the variable of an atom, taking the next free one for a new name. */
    public int number(String name) {
        Integer known = numbers.putIfAbsent(name, names.size() + 1);
        if (known != null) {
            return known;
        }
        names.add(name);
        return names.size();
    }

    /** Returns the name of a variable from 1 to {@link #size}. */
    public String name(int variable) {
        return names.get(variable - 1);
    }

    /** Returns how many atoms have been met. */
    public int size() {
        return names.size();
    }
}
