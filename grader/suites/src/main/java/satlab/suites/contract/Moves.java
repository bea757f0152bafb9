package satlab.suites.contract;

import java.util.List;
import org.apiguardian.api.API;
import satlab.extended.Action;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Notation;

/** A list of actions as an argument. */
@API(status = API.Status.INTERNAL)
public record Moves(List<Move> newestFirst) implements Notated<Moves> {
    public static Moves read(Cursor text) {
        return new Moves(text.list(() -> Move.of(text.read(Action.class))));
    }

    public io.vavr.collection.List<Action> given() {
        return io.vavr.collection.List.ofAll(newestFirst).map(Move::given);
    }

    @Override
    public String java() {
        return Notation.java(given());
    }

    @Override
    public int size() {
        return newestFirst.stream().mapToInt(move -> move.reason().size()).sum();
    }

    @Override
    public List<Moves> smaller() {
        return Parts.lazily(Parts.smaller(newestFirst, Moves::shorter), Moves::new);
    }

    private static List<Move> shorter(Move move) {
        Literals forced = Literals.of(move.literal());
        return Parts.lazily(
                move.reason().less(move.literal()).smaller(), rest -> Move.unit(move.literal(), rest.plus(forced)));
    }

    @Override
    public String toString() {
        return newestFirst.toString();
    }
}
