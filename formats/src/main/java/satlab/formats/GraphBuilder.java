package satlab.formats;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Collects nodes and edges by their {@linkplain Words words}. */
final class GraphBuilder {
    private final GraphText file;
    private final Words words;
    private final BitSet known = new BitSet();
    private final IntStream.Builder nodes = IntStream.builder();
    private final IntStream.Builder ends = IntStream.builder();
    private int count;

    GraphBuilder(GraphText file, Words words) {
        this.file = file;
        this.words = words;
    }

    void node(int line, int word) {
        if (!known.get(word)) {
            known.set(word);
            nodes.add(word);
            if (++count > NamedGraph.MAX_NODES) {
                throw file.fault(line, "over the limit of " + NamedGraph.MAX_NODES + " nodes");
            }
        }
    }

    void edge(int line, int from, int to) {
        node(line, from);
        node(line, to);
        ends.add(from).add(to);
    }

    /** Numbers go in ascending order, and names in the order of their first use. */
    NamedGraph build() {
        int[] used = nodes.build().toArray();
        int[] places = new int[words.size()];
        List<String> names;
        if (Arrays.stream(used).allMatch(word -> words.number(word) != Words.NONE)) {
            long[] sorted =
                    Arrays.stream(used).mapToLong(words::number).sorted().toArray();
            long[] numbers = IntStream.range(0, sorted.length)
                    .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                    .mapToLong(i -> sorted[i])
                    .toArray();
            for (int word : used) {
                places[word] = Arrays.binarySearch(numbers, words.number(word));
            }
            names = Arrays.stream(numbers).mapToObj(String::valueOf).toList();
        } else {
            for (int place = 0; place < used.length; place++) {
                places[used[place]] = place;
            }
            names = Arrays.stream(used).mapToObj(words::text).toList();
            doubt(names);
        }
        return new NamedGraph(names, ends.build().map(word -> places[word]).toArray());
    }

    /** A slip in a name makes a new node, and so quietly another graph. */
    private void doubt(List<String> names) {
        List<String> worded = names.stream()
                .filter(node -> Words.numberOf(node) == Words.NONE)
                .toList();
        if (worded.size() * 2 < names.size()) {
            warn("most nodes are numbers, but " + Cursor.quote(worded.get(0)) + " is read as a name");
        }
        Map<String, String> byLook = new HashMap<>();
        for (String word : worded) {
            String look = Normalizer.normalize(word, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            String twin = byLook.putIfAbsent(look.endsWith(".") ? look : look + ".", word);
            if (twin != null) {
                warn(Cursor.quote(twin) + " and " + Cursor.quote(word) + " are two nodes");
                return;
            }
        }
    }

    private void warn(String remark) {
        file.warnings().accept(file.name() + ": " + remark);
    }
}
