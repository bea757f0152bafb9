package satlab.suites.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import satlab.solver.Color;
import satlab.solver.Edge;

/** Reads values as the exercises' Javadoc writes them, one after another. Commas count as spaces. */
public final class Notation {
    private final String text;
    private int at;

    Notation(String text) {
        this.text = text;
    }

    /** Rewrites every number in a text, apart from its sign. */
    public static String renumber(String text, IntUnaryOperator change) {
        StringBuilder changed = new StringBuilder();
        Notation reader = new Notation(text);
        while (reader.at < text.length()) {
            if (Character.isDigit(text.charAt(reader.at))) {
                changed.append(change.applyAsInt(reader.number()));
            } else {
                changed.append(text.charAt(reader.at++));
            }
        }
        return changed.toString();
    }

    Literal literal() {
        return new Literal(number());
    }

    Literals literals() {
        return Literals.of(list("{", "}", this::number));
    }

    Cnf cnf() {
        return new Cnf(list("{", "}", this::literals));
    }

    Extended extended() {
        Map<Literals, Literals> originals = new TreeMap<>();
        expect("{");
        while (!skip("}")) {
            Literals current = literals();
            originals.put(current, skip("<-") ? literals() : current);
        }
        return new Extended(originals);
    }

    Move move() {
        String kind = word();
        if (kind.equals(Move.NOP.kind())) {
            return Move.NOP;
        }
        expect("(");
        Move move = new Move(kind, number(), kind.equals(Move.UNIT) ? literals() : Literals.NONE);
        expect(")");
        return move;
    }

    Moves moves() {
        return new Moves(list("[", "]", this::move));
    }

    /** Reads a history in full, or as a formula and what is assumed in it: {@code {{-1, 2}, {1}} assuming [1, 2]}. */
    History history() {
        if (!skip("[")) {
            return History.assuming(cnf(), skip("assuming") ? list("[", "]", this::number) : List.of());
        }
        List<Move> moves = new ArrayList<>();
        List<Extended> formulas = new ArrayList<>();
        while (!skip("]")) {
            moves.add(move());
            expect(":");
            formulas.add(extended());
        }
        return History.newestFirst(moves, formulas);
    }

    Network network() {
        expect("nodes");
        Literals nodes = literals();
        expect("edges");
        return new Network(nodes, list("{", "}", () -> new Edge(number(), -number())));
    }

    SortedMap<Integer, Color> colors() {
        SortedMap<Integer, Color> colors = new TreeMap<>();
        expect("{");
        while (!skip("}")) {
            int node = number();
            expect(":");
            colors.put(node, Color.valueOf(word()));
        }
        return colors;
    }

    <T> List<T> list(String open, String close, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        expect(open);
        while (!skip(close)) {
            items.add(item.get());
        }
        return items;
    }

    /** Moves past the token if it comes next, and tells whether it did. */
    boolean skip(String token) {
        while (at < text.length() && (text.charAt(at) == ',' || Character.isWhitespace(text.charAt(at)))) {
            at++;
        }
        boolean found = text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    void expect(String token) {
        if (!skip(token)) {
            throw new IllegalArgumentException("expected " + token + " at column " + (at + 1) + " of " + text);
        }
    }

    void end() {
        if (skip("") && at < text.length()) {
            throw new IllegalArgumentException("left over from column " + (at + 1) + " of " + text);
        }
    }

    private int number() {
        int sign = skip("-") ? -1 : 1;
        int start = at;
        while (at < text.length() && Character.isDigit(text.charAt(at))) {
            at++;
        }
        return sign * Integer.parseInt(text, start, at, 10);
    }

    private String word() {
        skip("");
        int start = at;
        while (at < text.length() && Character.isLetter(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }
}
