package satlab.suites.notation;

import io.vavr.collection.TreeMap;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import satlab.formula.Clause;

/** A place in a text of the notation. Each method moves past what it reads, or throws a {@link NotationError}. */
@API(status = API.Status.INTERNAL)
public final class Cursor {
    /** The most characters in a text. The largest case of the course has about a fifth of these. */
    public static final int LONGEST = 2_000_000;

    /** The most values that may lie one inside another. A history has five. */
    public static final int DEEPEST = 100;

    private static final int LONGEST_QUOTED = 12;

    private final String text;
    private int at;
    private int depth;
    private String form = "see the examples in the Javadoc";

    /** Starts at the beginning. The dashes, arrows and spaces that a word processor puts in count as the plain ones. */
    public Cursor(String text) {
        if (text.length() > LONGEST) {
            throw new NotationError(LONGEST, "this has over " + LONGEST + " characters", "use a smaller input");
        }
        this.text = text.replace('\u2212', '-').replace('\u2013', '-').replace('\u00a0', ' ');
    }

    /** Reads a value of a type that {@link Notation#supports} accepts. */
    public Object read(Type type) {
        return Forms.of(type).read(this);
    }

    /** The same, for a type without parameters. */
    public <T> T read(Class<T> type) {
        return type.cast(read((Type) type));
    }

    /** Reads an {@code int}. */
    public int number() {
        int start = place();
        long number = whole();
        if (number != (int) number) {
            throw errorAt(start, number + " does not fit in an int", "use a smaller number");
        }
        return (int) number;
    }

    /** Reads a number that is not 0, and has a complement. */
    public int literal() {
        int start = place();
        int number = number();
        if (number == 0 || number == Integer.MIN_VALUE) {
            throw errorAt(start, number + " is not a literal", "variables start at 1, and -1 negates 1");
        }
        return number;
    }

    /** Reads an extended formula. */
    public TreeMap<Clause, Clause> extended() {
        return Forms.extended(this);
    }

    /** Reads <code>{a, b}</code>. */
    public <T> List<T> set(Supplier<T> item) {
        return items("{", "}", item);
    }

    /** Reads {@code [a, b]}. */
    public <T> List<T> list(Supplier<T> item) {
        return items("[", "]", item);
    }

    /** Reads a name, which is empty if none comes next. */
    public String word() {
        int start = place();
        while (at < text.length() && (Character.isLetter(text.charAt(at)) || (at > start && isDigit(at)))) {
            at++;
        }
        return text.substring(start, at);
    }

    /** Tells whether the token comes next, in any letter case. */
    public boolean sees(String token) {
        return text.regionMatches(true, place(), token, 0, token.length());
    }

    /** Moves past the token if it comes next, and tells whether it did. */
    public boolean skip(String token) {
        boolean found = sees(token);
        at += found ? token.length() : 0;
        return found;
    }

    /** Moves past a token that must come next. */
    public Cursor expect(String token) {
        if (!skip(token)) {
            throw expected('"' + token + '"');
        }
        return this;
    }

    /** Moves past the comma between two arguments. */
    public Cursor comma() {
        return expect(",");
    }

    /** Checks that nothing is left but a comment. */
    public void end() {
        skip(";");
        if (place() < text.length() && !sees("//")) {
            throw error(found() + " is left over", "start a comment with //, and give each example its own line");
        }
    }

    /** Reads up to a comma, a closing bracket or an equals sign that is inside no bracket of the text read. */
    public String rest() {
        int start = place();
        for (int open = 0; at < text.length() && !text.startsWith("//", at); at++) {
            char next = text.charAt(at);
            boolean arrow = text.startsWith("==>", at) || text.startsWith("=>", at);
            if (open == 0 && (",)]}:;".indexOf(next) >= 0 || (next == '=' && !arrow))) {
                break;
            }
            open += next == '(' ? 1 : next == ')' ? -1 : 0;
        }
        return text.substring(start, at).strip();
    }

    /** Makes an error at the next token. */
    public NotationError error(String problem, String suggestion) {
        return errorAt(place(), problem, suggestion);
    }

    /** Returns the offset of the next token. */
    public int place() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** Makes an error at an offset that {@link #place} gave. */
    public NotationError errorAt(int place, String problem, String suggestion) {
        return new NotationError(place + 1, problem, suggestion);
    }

    /** Makes the error that something else should come next. */
    public NotationError expected(String what) {
        return error("expected " + what + ", but found " + found(), form);
    }

    /** Reads a part, whose errors suggest how such a part is written. */
    <T> T within(String suggestion, Supplier<T> part) {
        if (++depth > DEEPEST) {
            throw error("this is nested over " + DEEPEST + " deep", "use a smaller input");
        }
        String outer = form;
        form = suggestion.isEmpty() ? outer : suggestion;
        T value = part.get();
        form = outer;
        depth--;
        return value;
    }

    /** Reads one of some names, in any letter case, and returns its index. */
    public int choice(List<String> names) {
        int start = place();
        String word = word();
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).equalsIgnoreCase(word)) {
                return i;
            }
        }
        at = start;
        throw expected(String.join(" or ", names));
    }

    long whole() {
        int start = place();
        boolean negative = skip("-");
        int digits = negative || skip("+") ? place() : at;
        while (isDigit(at)) {
            at++;
        }
        if (at == digits) {
            at = start;
            throw expected("a number");
        }
        try {
            return Long.parseLong((negative ? "-" : "") + text.substring(digits, at));
        } catch (NumberFormatException e) {
            throw errorAt(start, "this number is too large", "use a smaller number");
        }
    }

    String quoted() {
        expect("\"");
        StringBuilder read = new StringBuilder();
        for (; at < text.length() && text.charAt(at) != '"'; at++) {
            boolean escaped = text.charAt(at) == '\\' && at + 1 < text.length();
            char next = text.charAt(escaped ? ++at : at);
            read.append(escaped && next == 'n' ? '\n' : next);
        }
        expect("\"");
        return read.toString();
    }

    private <T> List<T> items(String open, String close, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        expect(open);
        while (!skip(close)) {
            items.add(item.get());
            if (!skip(",") && !sees(close)) {
                throw expected("\",\" or \"" + close + "\"");
            }
        }
        return items;
    }

    private boolean isDigit(int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    private String found() {
        int end = place();
        while (end < text.length() && end < at + LONGEST_QUOTED && Character.isLetterOrDigit(text.charAt(end))) {
            end++;
        }
        return at == text.length()
                ? "the end of the line"
                : '"' + text.substring(at, end > at ? end : text.offsetByCodePoints(at, 1)) + '"';
    }
}
