package satlab.grader.report.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import satlab.formats.Text;
import satlab.grader.source.JavaText;
import satlab.grader.source.SourceFile;

/** A submitted file as numbered, coloured lines. It need not compile. */
@API(status = API.Status.MAINTAINED)
public final class Listing {
    private static final int LONGEST_LINE = 400;
    private static final int LONGEST_METHOD = 30;
    private static final Pattern KEYWORD = Pattern.compile(
            "\\b(?:boolean|break|case|catch|char|class|continue|default|do|double|else|enum|extends|false|final|finally"
                    + "|for|if|implements|import|instanceof|int|interface|long|new|null|package|private|public|record"
                    + "|return|static|switch|this|throw|throws|true|try|var|void|while|yield)\\b");

    private final SourceFile file;
    private final List<String> text;
    private final List<String> code;

    /** A run of printable text, with its class in the style sheet or none. */
    public record Span(String css, String text) {}

    /** One line, numbered from 1. */
    public record Line(int number, List<Span> spans) {}

    public Listing(SourceFile file) {
        this.file = file;
        this.text = List.of(file.text().stripTrailing().split("\n", -1));
        this.code = List.of(JavaText.code(file.text()).split("\n", -1));
    }

    public String name() {
        return Words.line(file.fileName());
    }

    public String path() {
        return Words.line(file.path());
    }

    public int length() {
        return text.size();
    }

    /** Returns those of the lines {@code first} to {@code last} that exist, less the indentation that they share. */
    public List<Line> lines(int first, int last) {
        int from = Math.max(1, first);
        int to = Math.min(last, length());
        int indent = Integer.MAX_VALUE;
        for (int number = from; number <= to; number++) {
            String line = text.get(number - 1);
            indent = line.isBlank()
                    ? indent
                    : Math.min(indent, line.length() - line.stripLeading().length());
        }
        List<Line> lines = new ArrayList<>();
        for (int number = from; number <= to; number++) {
            lines.add(new Line(number, spans(number - 1, indent)));
        }
        return lines;
    }

    /** Returns the start of the method that is declared on a line, or all of it if it is short. */
    public List<Line> method(int declared) {
        int depth = 0;
        int last = declared;
        for (; last < Math.min(length(), declared + LONGEST_METHOD - 1); last++) {
            String line = code.get(last - 1);
            depth += line.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
            if (depth <= 0 && line.contains("}")) {
                break;
            }
        }
        return lines(declared, last);
    }

    /** Returns a line with the code next to it, up to the nearest blank or comment. */
    public List<Line> around(int line, int reach) {
        int first = line;
        int last = line;
        while (first > line - reach && holdsCode(first - 1)) {
            first--;
        }
        while (last < line + reach && holdsCode(last + 1)) {
            last++;
        }
        return lines(first, last);
    }

    private boolean holdsCode(int number) {
        return number >= 1 && number <= length() && !code.get(number - 1).isBlank();
    }

    /** What {@link JavaText#code} blanks is a comment or a literal. */
    private List<Span> spans(int index, int indent) {
        String line = text.get(index).stripTrailing();
        int end = Math.min(line.length(), LONGEST_LINE);
        String bare = code.get(index);
        String[] classes = new String[end];
        for (int at = 0; at < end; at++) {
            boolean joins = at > 0 && line.charAt(at) == ' ' && classes[at - 1].equals("c");
            classes[at] = joins || line.charAt(at) != bare.charAt(at) ? "c" : "";
        }
        for (Matcher keyword = KEYWORD.matcher(bare).region(0, end); keyword.find(); ) {
            Arrays.fill(classes, keyword.start(), keyword.end(), "k");
        }
        List<Span> spans = new ArrayList<>();
        for (int start = indent, at = start; start < end; start = at) {
            while (at < end && classes[at].equals(classes[start])) {
                at++;
            }
            spans.add(new Span(classes[start], Text.printable(line.substring(start, at))));
        }
        if (end < line.length()) {
            spans.add(new Span("c", " ..."));
        }
        return spans;
    }
}
