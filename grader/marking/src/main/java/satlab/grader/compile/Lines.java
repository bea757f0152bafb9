package satlab.grader.compile;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import satlab.grader.source.JavaText;

/** The indentation of some code, and the lines that start declarations. Its comments and literals are blank. */
final class Lines {
    private static final int TAB = 4;

    private final String code;
    private final int[] surplusFrom;

    /** By the offset of their first character, the indentation of the lines that are not blank. */
    private final NavigableMap<Integer, Integer> indents = new TreeMap<>();

    private final NavigableMap<Integer, Header> headers = new TreeMap<>();
    private final int step;

    Lines(String code) {
        this.code = code;
        surplusFrom = new int[code.length() + 1];
        for (int at = code.length() - 1; at >= 0; at--) {
            surplusFrom[at] = surplusFrom[at + 1] + Outline.depthChange(code.charAt(at));
        }
        Map<Integer, Integer> widths = new TreeMap<>();
        for (int at = skipSpace(0); at < code.length(); at = skipSpace(JavaText.lineEnd(code, at))) {
            String margin = code.substring(code.lastIndexOf('\n', at) + 1, at);
            int indent = margin.replace("\t", " ".repeat(TAB)).length();
            indents.put(at, indent);
            Optional<Header> header = Header.at(code, at);
            if (header.isPresent()) {
                headers.put(at, header.get());
                widths.merge(mayBeLocal(at) ? 0 : indent, 1, Integer::sum);
            }
        }
        widths.remove(0);
        // One line at an odd depth may be pasted text.
        step = widths.keySet().stream()
                .filter(width -> widths.get(width) > 1)
                .findFirst()
                .or(() -> widths.keySet().stream().findFirst())
                .orElse(0);
    }

    /** Returns how far a class's members are indented; 0 if indentation says nothing. */
    int step() {
        return step;
    }

    /** Counts opening less closing braces from an offset to the end. */
    int surplusFrom(int offset) {
        return surplusFrom[offset];
    }

    /** Returns the indentation of the line that holds an offset. */
    int indent(int offset) {
        return indents.floorEntry(offset).getValue();
    }

    boolean startsLine(int offset) {
        return indents.containsKey(offset);
    }

    /** Returns the header that starts a line at this offset. */
    Optional<Header> header(int offset) {
        return Optional.ofNullable(headers.get(offset));
    }

    /**
     * Finds the next line that starts a declaration, or else the end.
     *
     * @param deepest the greatest indentation that counts
     * @param ofMembers the indentation at which a variable without modifiers is a field
     */
    int nextHeader(int from, int deepest, int ofMembers) {
        for (int at : headers.tailMap(from, true).keySet()) {
            if (indent(at) <= deepest && (!mayBeLocal(at) || (step > 0 && indent(at) == ofMembers))) {
                return at;
            }
        }
        return code.length();
    }

    /** Finds the last line in a range that starts with a closing brace at this indentation, or else -1. */
    int lastCloser(int from, int to, int indent) {
        for (int at : indents.subMap(from, true, to, false).descendingKeySet()) {
            if (code.charAt(at) == '}' && indent(at) == indent) {
                return at;
            }
        }
        return -1;
    }

    int skipSpace(int from) {
        int at = from;
        while (at < code.length() && Character.isWhitespace(code.charAt(at))) {
            at++;
        }
        return at;
    }

    private boolean mayBeLocal(int at) {
        Header header = headers.get(at);
        return header.kind() == Header.Kind.FIELD
                && !Outline.MODIFIER.matcher(code).region(at, header.end()).find();
    }
}
