package satlab.grader.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.grader.course.Rule;
import satlab.testing.Solutions;

/** The ways through the JDK's collections. Each is a body for {@code clauseVariables}, in which s is the literals. */
class RoundTripsTest {
    private static final String MEMBERS = """
            import java.util.*;
            import java.util.stream.Collectors;
            import java.util.stream.StreamSupport;
            private static final List<Integer> BUFFER = new ArrayList<>();
            private static void pour(Iterable<Integer> from, Collection<Integer> to) { from.forEach(to::add); }
            private static void list(Iterable<Integer> from, List<Integer> to) { for (int l : from) to.add(l); }
            private static void put(List<Integer> to, int l) { to.add(l); }
            private static void buffer(TreeSet<Integer> from) { from.forEach(BUFFER::add); }
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s.forEach(l -> all.add(Math.abs(l))); return TreeSet.ofAll(all);",
                "s.map(Math::abs).forEach(all::add); return TreeSet.ofAll(Collections.unmodifiableList(all));",
                "for (int l : s) { int v = Math.abs(l); all.add(v); } return TreeSet.ofAll(all.stream());",
                "var it = s.iterator(); while (it.hasNext()) all.add(it.next()); return TreeSet.ofAll(all);",
                "var d = new ArrayDeque<Integer>(); s.iterator().forEachRemaining(d::push); return TreeSet.ofAll(d);",
                "all.addAll(s.toJavaSet()); return TreeSet.ofAll(all);",
                "Collections.addAll(all, s.toJavaArray(Integer[]::new)); return TreeSet.ofAll(all);",
                "list(s, all); return TreeSet.ofAll(all);",
                "s.forEach(l -> put(all, l)); return TreeSet.ofAll(all);",
                "buffer(s); return TreeSet.ofAll(BUFFER);",
                "return TreeSet.ofAll(io.vavr.collection.List.<Integer>empty().appendAll(s));",
                "return TreeSet.ofAll(io.vavr.collection.Vector.of(1).tail().prependAll(s.iterator()));",
                "return TreeSet.ofAll(io.vavr.collection.Queue.<Integer>empty().enqueueAll(s));",
                "return TreeSet.ofAll(Stream.<Integer>empty().insertAll(0, s));",
                "return TreeSet.ofAll(s.foldLeft(Stream.<Integer>empty(), Stream::prepend));",
                "var a = Stream.<Integer>empty(); for (int l : s) a = a.prepend(l); return TreeSet.ofAll(a);",
                "int[] a = new int[s.size()]; int i = 0; for (int l : s) a[i++] = l; return TreeSet.ofAll(a);",
                "return StreamSupport.stream(s.spliterator(), false).collect(TreeSet.collector());",
                "return TreeSet.ofAll(StreamSupport.stream(Spliterators.spliterator(s.iterator(), 1, 0), false));",
                "return TreeSet.ofAll(s.collect(Collectors.toList()));",
                "return TreeSet.ofAll(s.toJavaSet().parallelStream());",
                "var b = java.util.stream.IntStream.builder(); s.forEach(b::add); "
                        + "return TreeSet.ofAll(b.build().boxed());",
                "var t = new HashSet<Integer>(); s.toJavaList().forEach(t::add); return TreeSet.ofAll(t);",
                "var a = s.toJavaList(); for (int i = 0; i < a.size(); i++) out = out.add(a.get(i)); return out;",
                "var d = new LinkedList<>(s.toJavaList()); while (!d.isEmpty()) out = out.add(d.poll()); return out;"
            })
    void aListArrayOrStreamIsARoundTrip(String body) {
        assertThat(trips(body)).anyMatch(Finding::sure);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pour(s, all); return TreeSet.ofAll(all);",
                "var t = new HashSet<Integer>(); s.forEach(t::add); return TreeSet.ofAll(t);",
                "return TreeSet.ofAll(new java.util.TreeSet<>(s.toJavaSet()));"
            })
    void whatMayBeASetIsOnlyADoubt(String body) {
        assertThat(trips(body)).isNotEmpty().noneMatch(Finding::sure);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s.forEach(all::add); System.out.println(all); return s.map(Math::abs);",
                "s.forEach(l -> all.add(1)); TreeSet.of(2).forEach(all::add); return s.addAll(all);",
                "for (int l : s) { int v = Math.abs(l); out = out.add(v); } return out;",
                "var it = s.iterator(); while (it.hasNext()) out = out.add(it.next()); return out;",
                "var a = s.toJavaList(); while (out.isEmpty()) out = out.add(a.get(0)); return out;",
                "var a = s.toJavaList(); return out.add(a.get(a.size() - 1));",
                "var a = Stream.<String>empty(); for (int l : s) a = a.prepend(\"\" + l); "
                        + "return TreeSet.ofAll(a.map(String::length));",
                "TreeSet<Integer>[] box = new TreeSet[] {out}; s.forEach(l -> box[0] = box[0].add(l)); return box[0];"
            })
    void otherUsesAreNone(String body) {
        assertThat(trips(body)).isEmpty();
    }

    private static List<Finding> trips(String body) {
        String start =
                "var s = clause.literals(); var all = new ArrayList<Integer>(); var out = TreeSet.<Integer>empty();";
        Solutions solution =
                Solutions.model().body("Formula.clauseVariables", start + body).add("Formula", MEMBERS);
        Reading reading = Readings.of(solution.submission("sample").files().stream()
                        .filter(file -> file.className().endsWith(".Formula"))
                        .toList())
                .get("clauseVariables");
        assertThat(reading.unfinished()).as("it does not compile").isFalse();
        return reading.findings().stream()
                .filter(finding -> finding.rule() == Rule.NO_ROUND_TRIP)
                .toList();
    }
}
