package satlab.grader.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits code into declarations by its braces alone, so that it works on code that the compiler rejects. */
final class Outline {
    static final Pattern MODIFIER = Pattern.compile("(?:public|private|protected|static)\\b");

    private static final String NAME = "(\\p{javaJavaIdentifierPart}++)";
    private static final Pattern TYPE = Pattern.compile("(?<![.\\w])(?:class|interface|enum|record)\\s+" + NAME);
    private static final Pattern LAST_NAME =
            Pattern.compile("(?<!\\p{javaJavaIdentifierPart})" + NAME + "[\\s\\[\\]]*+$");
    private static final Pattern ANNOTATION = Pattern.compile("@(?!interface\\b)[\\w.]++(?:\\s*+\\([^()]*+\\))?");
    private static final int DEEPEST_TYPE = 20;

    private final String code;

    private Outline(String code) {
        this.code = code;
    }

    /** Lists the top-level declarations of code whose comments and literals are blank. */
    static List<Member> of(String code) {
        return new Outline(code).members(0, code.length(), 0);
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
                Matcher annotation = ANNOTATION.matcher(code).region(at, limit);
                at = annotation.lookingAt() ? annotation.end() - 1 : at;
            } else if (named < 0 && (c == '(' || c == '=')) {
                named = at;
            } else if (c == '{' && named >= 0 && code.charAt(named) == '=') {
                at = afterBlock(at, limit) - 1;
            } else if (c == '{') {
                return withBody(start, named, at, afterBlock(at, limit), nesting);
            } else if (c == ';' || c == '}' || (c == '\n' && endsWithoutSemicolon(start, named, at, nesting))) {
                String name = nameBefore(start, named < 0 ? at : named);
                return new Member(Member.Kind.OTHER, name, start, -1, at + 1, List.of());
            }
        }
        return new Member(Member.Kind.OTHER, "", start, -1, limit, List.of());
    }

    /** A field or an import that lacks its semicolon must not take the next declaration down with it. */
    private boolean endsWithoutSemicolon(int start, int named, int lineEnd, int nesting) {
        int next = lineEnd;
        while (next < code.length() && Character.isWhitespace(code.charAt(next))) {
            next++;
        }
        boolean declarationFollows =
                MODIFIER.matcher(code).region(next, code.length()).lookingAt() || code.startsWith("import ", next);
        boolean begun = named >= 0 || (nesting == 0 && code.startsWith("import ", start));
        return declarationFollows && begun;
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
            depth += Braces.change(code.charAt(at));
            if (depth == 0) {
                return at + 1;
            }
        }
        return limit;
    }
}
