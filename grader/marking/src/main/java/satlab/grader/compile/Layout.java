package satlab.grader.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import satlab.grader.source.JavaText;

/**
 * Finds what spoils the outline of a file that does not parse: text between its declarations, and declarations that do
 * not end. Braces cannot tell these, so it also goes by headers and indentation. Once they are gone, {@link Outline} is
 * right.
 */
final class Layout {
    private static final String TO_LINE_END = "[^\\n]{0,400}";
    private static final String MODIFIED = "(?:public|private|protected|static)\\s";
    private static final Pattern FAULTY_TYPE = Pattern.compile(MODIFIED + "[^\\n(=;{]{1,200}+(?=\\{)");
    private static final Pattern FAULTY_FIELD = Pattern.compile(MODIFIED + "[^\\n(=;{]{1,200}+=|import +\\w++\\.");
    private static final Pattern FAULTY_METHOD =
            Pattern.compile(MODIFIED + TO_LINE_END + "\\(|(?=" + TO_LINE_END + "\\{ *+\\n)[^\\n{}(]{1,400}+\\(");
    private static final Pattern HEADER_GOES_ON = Pattern.compile("[{<(]|(?:extends|implements|permits)\\b");
    private static final Pattern HEADER_UNFINISHED = Pattern.compile("(?:[,<&]|extends|implements|permits) *+$");

    private final String code;
    private final Lines lines;
    private final List<Fault> faults = new ArrayList<>();
    private boolean hasType;

    enum Kind {
        /** Text that declares nothing. */
        STRAY,
        /** A declaration that does not end where it should. */
        BROKEN,
        /** A method that is in no class. */
        OUTSIDE,
        /** The place where a type's closing brace is missing. */
        UNCLOSED
    }

    record Fault(Kind kind, int start, int end) {}

    /**
     * The type whose members are being read, or at depth 0 the file.
     *
     * @param open the offset of its opening brace
     */
    private record Scope(int depth, int indent, int open) {}

    private Layout(String code) {
        this.code = code;
        this.lines = new Lines(code);
    }

    /** Lists the faults in order, in code whose comments and literals are blank. */
    static List<Fault> faults(String code) {
        Layout layout = new Layout(code);
        layout.members(0, new Scope(0, -layout.lines.step(), 0));
        // With no class to go by, the compiler's own message says more.
        return layout.hasType ? layout.faults : List.of();
    }

    /** Reads a scope's declarations. This and the other readers return the offset after what they read. */
    private int members(int from, Scope scope) {
        int end = from;
        for (int at = lines.skipSpace(from); at < code.length(); at = lines.skipSpace(end)) {
            if (scope.depth() > 0 && code.charAt(at) == '}' && closes(at, scope)) {
                return at + 1;
            }
            if (scope.depth() > 0 && isOutdented(at, scope, end == from)) {
                break;
            }
            end = declaration(at, scope);
        }
        return scope.depth() > 0 ? add(Kind.UNCLOSED, end, end) : end;
    }

    private boolean closes(int brace, Scope scope) {
        boolean needed = lines.surplusFrom(brace) >= -scope.depth();
        if ((needed && !textFollows(brace)) || JavaText.lineEnd(code, scope.open()) > brace) {
            return true;
        }
        if (indented() && lines.startsLine(brace) && lines.indent(brace) > scope.indent()) {
            return false;
        }
        int next = lines.nextHeader(brace, Integer.MAX_VALUE, scope.indent() + lines.step());
        return next == code.length()
                || ((!indented() || lines.indent(next) <= scope.indent())
                        && (scope.depth() > 1 || mayBeTopLevel(next)));
    }

    /** Tells whether a declaration stands so far left that the type before it must lack its closing brace. */
    private boolean isOutdented(int at, Scope scope, boolean first) {
        return indented()
                && lines.surplusFrom(at) > -scope.depth()
                && lines.header(at).isPresent()
                && lines.indent(at) <= scope.indent()
                && (scope.depth() > 1 || (first && mayBeTopLevel(at)));
    }

    private int declaration(int start, Scope scope) {
        if (code.charAt(start) == ';') {
            return start + 1;
        }
        int at = start;
        while (Annotations.end(code, at) > at) {
            at = lines.skipSpace(Annotations.end(code, at));
        }
        Optional<Header> found = Header.at(code, at);
        if (found.isEmpty()) {
            return faulty(start, at, scope);
        }
        Header header = found.get();
        return switch (header.kind()) {
            case IMPORT -> at == start ? header.end() : stray(start);
            case TYPE_WITH_MEMBERS -> type(start, header.end(), scope);
            case ENUM -> {
                hasType = true;
                yield member(start, header.end(), scope, false);
            }
            case METHOD -> method(start, header.end() - 1, scope);
            case FIELD -> scope.depth() == 0 ? stray(start) : member(start, header.end() - 1, scope, true);
        };
    }

    /** Reads what has no well-formed header. If it is near enough to one, the compiler is to say what is wrong. */
    private int faulty(int start, int at, Scope scope) {
        if (at == start && code.charAt(at) == '{' && scope.depth() > 0 && lines.surplusFrom(at) <= -scope.depth()) {
            return member(start, at, scope, false);
        }
        if (startsWith(FAULTY_FIELD, at)) {
            return member(start, at, scope, true);
        }
        if (startsWith(FAULTY_TYPE, at) && scope.depth() == 0) {
            return type(start, at, scope);
        }
        return startsWith(FAULTY_METHOD, at) ? method(start, at, scope) : stray(start);
    }

    private int stray(int start) {
        int end = JavaText.lineEnd(code, start);
        Fault last = faults.isEmpty() ? null : faults.get(faults.size() - 1);
        if (last != null && last.kind() == Kind.STRAY && lines.skipSpace(last.end()) == start) {
            faults.remove(faults.size() - 1);
            return add(Kind.STRAY, last.start(), end);
        }
        return add(Kind.STRAY, start, end);
    }

    private int type(int start, int afterName, Scope scope) {
        int limit = lines.nextHeader(afterName, Integer.MAX_VALUE, -1);
        int before = faults.size();
        boolean unfinished = true;
        boolean components = false;
        for (int at = afterName; at < limit; ) {
            int end = JavaText.lineEnd(code, at);
            String line = code.substring(at, end);
            if (!unfinished && !components && !startsWith(HEADER_GOES_ON, at)) {
                add(Kind.STRAY, at, end);
            } else if (line.indexOf('{') >= 0) {
                return body(start, at + line.indexOf('{'), scope);
            } else {
                unfinished = HEADER_UNFINISHED.matcher(line).find();
                components |= line.indexOf('(') >= 0;
            }
            at = lines.skipSpace(end);
        }
        faults.subList(before, faults.size()).clear();
        return stray(start);
    }

    private int body(int start, int open, Scope scope) {
        hasType = true;
        if (scope.depth() == Outline.DEEPEST_TYPE) {
            return member(start, open, scope, false);
        }
        return members(open + 1, new Scope(scope.depth() + 1, indent(start, scope), open));
    }

    private int method(int start, int from, Scope scope) {
        int before = faults.size();
        int end = member(start, from, scope, false);
        return scope.depth() == 0 && faults.size() == before ? add(Kind.OUTSIDE, start, end) : end;
    }

    /** Reads a declaration that stands or falls whole. A field ends only at its semicolon, whatever braces it has. */
    private int member(int start, int from, Scope scope, boolean field) {
        boolean lacksCloser = lines.surplusFrom(start) > -scope.depth();
        int limit = nextMember(from + 1, start, scope);
        int depth = 0;
        for (int at = from; at < code.length() && depth >= 0; at++) {
            if (at >= limit) {
                if (depth == 0 || lacksCloser) {
                    break;
                }
                limit = nextMember(at + 1, start, scope);
            }
            char c = code.charAt(at);
            depth += Outline.depthChange(c);
            if (depth == 0 && c == ';') {
                return field || at == from ? at + 1 : broken(start, from, scope);
            }
            if (depth == 0 && c == '}' && !field) {
                return isOwnCloser(at, start, scope) ? at + 1 : broken(start, from, scope);
            }
        }
        return broken(start, from, scope);
    }

    /** The brace that balances a method may be its class's, or one too many in the midst of its body. */
    private boolean isOwnCloser(int brace, int start, Scope scope) {
        int own = lines.indent(start);
        int surplus = lines.surplusFrom(start) + scope.depth();
        boolean first = lines.startsLine(brace);
        if (surplus > 0 && first && lines.indent(brace) <= scope.indent() && own > scope.indent()) {
            return false;
        }
        boolean inPlace = first ? lines.indent(brace) == own : JavaText.lineEnd(code, start) > brace;
        if (!textFollows(brace) && (inPlace || surplus >= 0)) {
            return true;
        }
        String rest = code.substring(brace + 1, JavaText.lineEnd(code, brace));
        return !(rest.contains(";") && rest.contains("}"))
                && lines.lastCloser(brace + 1, endOfRoom(start, brace, scope), own) < 0;
    }

    private int broken(int start, int from, Scope scope) {
        return add(Kind.BROKEN, start, endOfRoom(start, from, scope));
    }

    /** Returns how far a member can reach: up to the next one, or to the closing brace of its type. */
    private int endOfRoom(int start, int from, Scope scope) {
        int next = nextMember(from + 1, start, scope);
        boolean last = next == code.length() || (indented() && lines.indent(next) <= scope.indent());
        int closer = last && scope.depth() > 0 ? lines.lastCloser(from + 1, next, scope.indent()) : -1;
        return closer < 0 ? next : closer;
    }

    private int nextMember(int from, int start, Scope scope) {
        return lines.nextHeader(from, indent(start, scope), scope.indent() + lines.step());
    }

    /** Pasted text may stand further left than the members around it. */
    private int indent(int start, Scope scope) {
        return Math.max(lines.indent(start), scope.indent() + lines.step());
    }

    private boolean textFollows(int brace) {
        int next = lines.skipSpace(brace + 1);
        return next < JavaText.lineEnd(code, brace)
                && "};".indexOf(code.charAt(next)) < 0
                && Header.at(code, next).isEmpty();
    }

    private boolean mayBeTopLevel(int at) {
        return lines.header(at)
                .filter(header -> header.isType() || header.kind() == Header.Kind.IMPORT)
                .isPresent();
    }

    private boolean indented() {
        return lines.step() > 0;
    }

    private boolean startsWith(Pattern pattern, int at) {
        return pattern.matcher(code).region(at, code.length()).lookingAt();
    }

    private int add(Kind kind, int start, int end) {
        faults.add(new Fault(kind, start, end));
        return end;
    }
}
