package satlab.suites.contract;

import java.util.List;
import org.apiguardian.api.API;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Notation;

/** A {@code TreeSet<Integer>} as an argument. */
@API(status = API.Status.INTERNAL)
public record Numbers(Literals members) implements Notated<Numbers> {
    public static Numbers read(Cursor text) {
        return new Numbers(Literals.read(text));
    }

    @Override
    public String java() {
        return Notation.java(members.set());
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
