package satlab.referee;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apiguardian.api.API;
import satlab.logic.Connective;
import satlab.logic.Polarity;
import satlab.logic.Position;
import satlab.logic.Prop;

/** Reads polarities off the way down to a subformula: any equivalence on it, else the parity of its negations. */
@API(status = API.Status.INTERNAL)
public final class Occurrences {
    private Occurrences() {}

    /** Finds each occurrence of a part. */
    public static NavigableMap<Position, Polarity> of(Prop part, Prop formula) {
        NavigableMap<Position, Polarity> found = new TreeMap<>();
        Deque<Way> pending = new ArrayDeque<>(List.of(new Way(formula, Position.ROOT, 0, 0)));
        while (!pending.isEmpty()) {
            Way way = pending.pop();
            if (way.end().equals(part)) {
                Polarity parity = way.negations() % 2 == 0 ? Polarity.POSITIVE : Polarity.NEGATIVE;
                found.put(way.position(), way.equivalences() > 0 ? Polarity.BOTH : parity);
            }
            List<Prop> operands = Trees.operands(way.end());
            Connective connective = way.end() instanceof Prop.Binary binary ? binary.connective() : null;
            for (int i = 0; i < operands.size(); i++) {
                boolean negates = connective == null || (connective == Connective.IMPLIES && i == 0);
                pending.push(new Way(
                        operands.get(i),
                        way.position().child(i + 1),
                        way.negations() + (negates ? 1 : 0),
                        way.equivalences() + (connective == Connective.IFF ? 1 : 0)));
            }
        }
        return found;
    }

    private record Way(Prop end, Position position, int negations, int equivalences) {}
}
