package satlab.suites.contract;

import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import satlab.suites.notation.Cursor;

/** Two arguments. */
@API(status = API.Status.INTERNAL)
public record Both<A extends Input<A>, B extends Input<B>>(A first, B second) implements Notated<Both<A, B>> {
    /** Makes the reader of two arguments from the reader of each. */
    public static <A extends Input<A>, B extends Input<B>> Function<Cursor, Both<A, B>> reader(
            Function<Cursor, A> first, Function<Cursor, B> second) {
        return text -> new Both<>(first.apply(text), second.apply(text.comma()));
    }

    @Override
    public String gloss() {
        return (first.gloss() + "\n" + second.gloss()).strip();
    }

    @Override
    public String java() {
        return first.java() + ", " + second.java();
    }

    @Override
    public int size() {
        return first.size() + second.size();
    }

    @Override
    public List<Both<A, B>> smaller() {
        return Parts.both(
                Parts.lazily(second.smaller(), less -> new Both<>(first, less)),
                Parts.lazily(first.smaller(), less -> new Both<>(less, second)));
    }

    @Override
    public String toString() {
        return first + ", " + second;
    }
}
