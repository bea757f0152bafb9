package satlab.grader.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits code into declarations by its braces alone, so that it works on code that the compiler rejects. */
final class Outline {
    static final Pattern MODIFIER = Pattern.compile("(?:public|private|protected|static)\\b");
    static final int DEEPEST_TYPE = 20;

    private static final String NAME = "(\\p{javaJavaIdentifierPart}++)";
    private static final Pattern TYPE = Pattern.compile("(?<![.\\w])(?:class|interface|enum|record)\\s+" + NAME);
    private static final Pattern LAST_NAME =
            Pattern.compile("(?<!\\p{javaJavaIdentifierPart})" + NAME + "[\\s\\[\\]]*+$");

    private final String code;

    private Outline(String code) {
        this.code = code;
    }

    /** Lists the top-level declarations of code whose comments and literals are blank. */
    static List<Member> of(String code) {
        return new Outline(code).members(0, code.length(), 0);
    }

    static int depthChange(int c) {
        return c == '{' ? 1 : c == '}' ? -1 : 0;
    }

    /** Counts opening less closing braces. */
    static int surplus(String code) {
        return code.chars().map(Outline::depthChange).sum();
    }

    private List<Member> members(int from, int to, int nesting) {
        List<Member> members = new ArrayList<>();
        int at = from;
        while (at < to) {
            if (Character.isWhitespace(code.charAt(at))) {
                at++;
            } else {
                members.add(member(at, to, nesting));
                at = members.get(members.size() - 1).end();
            }
        }
        return members;
    }

    private Member member(int start, int limit, int nesting) {
        // Where the declared name ends: at the parameters or the initialiser.
        int named = -1;
        for (int at = start; at < limit; at++) {
            char c = code.charAt(at);
            if (c == '@') {
                at = Math.max(at, Annotations.end(code, at) - 1);
            } else if (named < 0 && (c == '(' || c == '=')) {
                named = at;
            } else if (c == '{' && named >= 0 && code.charAt(named) == '=') {
                at = afterBlock(at, limit) - 1;
            } else if (c == '{') {
                return withBody(start, named, at, afterBlock(at, limit), nesting);
            } else if (c == ';' || c == '}') {
                String name = nameBefore(start, named < 0 ? at : named);
                return new Member(Member.Kind.OTHER, name, start, -1, at + 1, List.of());
            }
        }
        return new Member(Member.Kind.OTHER, "", start, -1, limit, List.of());
    }

    private Member withBody(int start, int named, int body, int end, int nesting) {
        Matcher type = TYPE.matcher(code).region(start, named < 0 ? body : named);
        if (type.find()) {
            List<Member> members = nesting < DEEPEST_TYPE ? members(body + 1, end - 1, nesting + 1) : List.of();
            return new Member(Member.Kind.TYPE, type.group(1), start, body, end, members);
        }
        return named < 0
                ? new Member(Member.Kind.OTHER, "", start, body, end, List.of())
                : new Member(Member.Kind.METHOD, nameBefore(start, named), start, body, end, List.of());
    }

    private String nameBefore(int start, int end) {
        Matcher name = LAST_NAME.matcher(code).region(start, end);
        return name.find() ? name.group(1) : "";
    }

    private int afterBlock(int open, int limit) {
        int depth = 0;
        for (int at = open; at < limit; at++) {
            depth += depthChange(code.charAt(at));
            if (depth == 0) {
                return at + 1;
            }
        }
        return limit;
    }
}
