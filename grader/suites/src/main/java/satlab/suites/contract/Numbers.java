package satlab.suites.contract;

import java.util.List;

/**
 * A {@code TreeSet<Integer>} as an argument.
 *
 * @param role what it stands for, such as "interpretation"
 */
public record Numbers(String role, Literals members) implements Input<Numbers> {
    public static Numbers interpretation(Literals members) {
        return new Numbers("interpretation", members);
    }

    public static Numbers variables(Literals members) {
        return new Numbers("variables", members);
    }

    public static String java(Literals members) {
        return members.count() == 0 ? "TreeSet.empty()" : members.joined("TreeSet.of(", ", ", ")", Integer::toString);
    }

    @Override
    public String java() {
        return java(members);
    }

    @Override
    public String logic() {
        return role + " " + members.joined("{", ", ", "}", Literal::logic);
    }

    @Override
    public int size() {
        return members.size();
    }

    @Override
    public List<Numbers> smaller() {
        return Parts.lazily(members.smaller(), rest -> new Numbers(role, rest));
    }

    @Override
    public String toString() {
        return members.toString();
    }
}
