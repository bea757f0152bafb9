package satlab.suites.contract;

import java.util.List;
import satlab.suites.notation.Cursor;

/** A {@code TreeSet<Integer>} as an argument. */
public record Numbers(Literals members) implements Input<Numbers> {
    public static Numbers read(Cursor text) {
        return new Numbers(Literals.read(text));
    }

    public static String java(Literals members) {
        return members.count() == 0 ? "TreeSet.empty()" : members.joined("TreeSet.of(", ", ", ")", Integer::toString);
    }

    @Override
    public String java() {
        return java(members);
    }

    @Override
    public int size() {
        return members.size();
    }

    @Override
    public List<Numbers> smaller() {
        return Parts.lazily(members.smaller(), Numbers::new);
    }

    @Override
    public String toString() {
        return members.toString();
    }
}
