package satlab.grader.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A value in the handout's notation, as a tree.
 *
 * @param word a number or a name, the name before round brackets, or else empty
 */
record Term(Form form, String word, List<Term> items) {
    private static final int LONGEST = 500;
    private static final Pattern TOKEN = Pattern.compile("<-|[\\[\\]{}():]|[^\\[\\]{}():,<\\s]+\\(?|<");
    private static final Pattern BARE_UNIT = Pattern.compile("(?i)\\bunit(\\s*-?\\d|\\(\\s*-?\\d+\\s*\\))");

    /** The ways to write one. Commas count as spaces. */
    enum Form {
        WORD("", ""),
        SET("{", "}"),
        LIST("[", "]"),
        CALL("(", ")"),
        FROM("", ""),
        PAIR("", "");

        private final String open;
        private final String close;

        Form(String open, String close) {
            this.open = open;
            this.close = close;
        }
    }

    /** Reads the values that stand side by side in a text, or throws {@link IllegalArgumentException}. */
    static List<Term> read(String text) {
        if (text.length() > LONGEST) {
            throw new IllegalArgumentException("it is longer than " + LONGEST + " characters");
        }
        String plain = text.replaceAll("[\u2010-\u2015\u2212]", "-")
                .replace("\u2190", "<-")
                .replaceAll("[\u00a0\ufeff]", " ")
                .replaceAll("(?<=\\p{Alpha})\\s+\\(", "(")
                .replaceAll("(?<!<)-\\s+(?=\\d)", "-")
                .replaceAll("(?i)\\b(decide|pure)\\s*(-?\\d+)", "$1($2)")
                .replaceAll("(?i)\\bunit\\s*(-?\\d+)[\\s,]*(\\{[^{}]*})", "Unit($1, $2)");
        if (BARE_UNIT.matcher(plain).find()) {
            throw new IllegalArgumentException("a Unit needs its original clause too, as in Unit(-1, {-1, 2})");
        }
        List<String> tokens = new ArrayList<>(
                TOKEN.matcher(plain).results().map(MatchResult::group).toList());
        return upTo("", tokens);
    }

    /**
     * Tells whether a typed answer is a value. Case, spaces, a set's order, the outermost brackets and
     * those of an action are free.
     */
    static boolean same(String typed, String value) {
        if (typed.replaceAll("\\s", "").equalsIgnoreCase(value.replaceAll("\\s", ""))) {
            return true;
        }
        List<Term> given = read(typed);
        Term wanted = new Term(Form.LIST, "", read(value));
        Term only = wanted.items.size() == 1 ? wanted.items.get(0).bare() : wanted;
        return new Term(Form.LIST, "", given).canonical().equals(wanted.canonical())
                || new Term(only.form, "", given).canonical().equals(only.canonical());
    }

    boolean is(String name) {
        return word.equalsIgnoreCase(name);
    }

    private Term bare() {
        return form == Form.CALL && is("Some") && items.size() == 1 ? items.get(0) : this;
    }

    private String canonical() {
        Term term = bare();
        Stream<String> parts = term.items.stream().map(Term::canonical);
        List<String> kept = switch (term.form) {
            case SET -> parts.sorted().distinct().toList();
            case FROM -> parts.distinct().toList();
            default -> parts.toList();
        };
        if (term.form == Form.FROM && kept.size() == 1) {
            return kept.get(0);
        }
        String name = term.word.toLowerCase(Locale.ROOT);
        return term.form == Form.WORD && !name.isEmpty()
                ? name
                : kept.stream().collect(Collectors.joining(",", name + term.form + "(", ")"));
    }

    private static List<Term> upTo(String close, List<String> tokens) {
        List<Term> items = new ArrayList<>();
        while (!tokens.isEmpty()) {
            if (tokens.get(0).equals(close)) {
                tokens.remove(0);
                return items;
            }
            Term first = single(tokens);
            if (!tokens.isEmpty() && List.of("<-", ":").contains(tokens.get(0))) {
                Form form = tokens.remove(0).equals(":") ? Form.PAIR : Form.FROM;
                items.add(new Term(form, "", List.of(first, single(tokens))));
            } else {
                items.add(first);
            }
        }
        if (!close.isEmpty()) {
            throw new IllegalArgumentException("a closing " + close + " is missing");
        }
        return items;
    }

    private static Term single(List<String> tokens) {
        if (tokens.isEmpty()) {
            throw new IllegalArgumentException("it ends too soon");
        }
        String token = tokens.remove(0);
        for (Form form : List.of(Form.SET, Form.LIST, Form.CALL)) {
            if (token.endsWith(form.open)) {
                return new Term(form, token.substring(0, token.length() - 1), upTo(form.close, tokens));
            }
            if (token.equals(form.close)) {
                throw new IllegalArgumentException("a " + token + " closes nothing");
            }
        }
        return new Term(Form.WORD, token, List.of());
    }
}
