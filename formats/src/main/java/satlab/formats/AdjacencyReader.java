package satlab.formats;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a node and its neighbours from each line: {@code 1 2 3}, {@code 1: 2, 3} or {@code a: [b, c]}. */
final class AdjacencyReader {
    private static final String EXPECTED = "a node and its neighbours, such as 1 2 3 or \"San Remo\": Nice, Genoa";
    private static final Pattern HEAD =
            Pattern.compile("(\"[^\"]*+\"|[^\\s,;:\"]++)\\s*+:(?=\\s|\\[|$|(?<=\\d:)\\d++(\\s*+$|[ ,]++\\d++(?!:)))");
    private static final String QUOTED = "\"[^\"]++\"|'[^']++'|";
    private static final Pattern WORD = Pattern.compile(QUOTED + "[^\\s,;\"\\[\\]{}]++");

    /** Between commas a name may hold spaces. */
    private static final Pattern PHRASE = Pattern.compile(QUOTED + "\\p{L}[^,;\"\\[\\]{}#]*+|" + WORD.pattern());

    private AdjacencyReader() {}

    /** Tells whether most of these lines start with a node and a colon. */
    static boolean hasColons(List<String> lines) {
        return lines.stream().filter(line -> HEAD.matcher(line).lookingAt()).count() * 2 > lines.size();
    }

    static NamedGraph readWithColons(GraphText file) {
        Words words = new Words();
        GraphBuilder graph = new GraphBuilder(file, words);
        boolean commas = file.text().lines().anyMatch(line -> line.contains(",") && !Table.isComment(line.strip()));
        Comments comments = new Comments(file);
        file.forEachLine((whole, line) -> {
            String text = whole.strip();
            Matcher head = HEAD.matcher(text);
            if (text.isEmpty() || Table.isComment(text)) {
                comments.skipped(line, text);
                return;
            }
            // Brackets and further colons hold weights, which would be taken for nodes.
            if (!head.lookingAt() || text.substring(head.end()).chars().anyMatch(c -> c == '(' || c == ':')) {
                throw file.expected(line, EXPECTED);
            }
            int node = words.id(unquoted(head.group(1)));
            graph.node(line, node);
            Matcher word = (commas ? PHRASE : WORD).matcher(text).region(head.end(), text.length());
            while (word.find() && !Table.isComment(word.group())) {
                if (!word.group().equals("->")) {
                    graph.edge(line, node, words.id(unquoted(word.group().strip())));
                }
            }
        });
        comments.doubt(words);
        return graph.build();
    }

    private static String unquoted(String word) {
        boolean quoted = word.length() > 2 && "\"'".indexOf(word.charAt(0)) >= 0 && word.endsWith(word.substring(0, 1));
        return quoted ? word.substring(1, word.length() - 1) : word;
    }

    static NamedGraph read(Table table) {
        if (table.rows() == 0) {
            throw new BadInput(table.file.name() + ": there is no graph: the file is empty, or all comments");
        }
        GraphBuilder graph = new GraphBuilder(table.file, table.words);
        for (int row = 0; row < table.rows(); row++) {
            int line = table.line(row);
            int node = table.cell(row, 0);
            if (table.words.isEmpty(node)
                    || table.isOdd(row)
                    || table.text(row, 0).contains(": ")) {
                throw table.file.expected(line, EXPECTED);
            }
            graph.node(line, node);
            table.cells(row)
                    .skip(1)
                    .filter(other -> !table.words.isEmpty(other))
                    .forEach(other -> graph.edge(line, node, other));
        }
        return graph.build();
    }
}
