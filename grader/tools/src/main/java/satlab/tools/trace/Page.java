package satlab.tools.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import satlab.extended.Action;
import satlab.extended.Step;
import satlab.formula.Clause;
import satlab.grader.report.Pages;

/**
 * Collects events for {@code trace.js}. Each step of a history holds a whole formula, so a step is stored once, as the
 * entries that it adds to and drops from the step before it; clauses and entries go by number.
 */
final class Page {
    // Keeps a page to a few megabytes.
    private static final int MAX_NUMBERS = 1_000_000;

    /** A step that is part of the latest history. */
    private record Standing(Step step, int number, BitSet entries) {}

    private final Map<Clause, Integer> clauses = new LinkedHashMap<>();
    private final Map<List<Integer>, Integer> entries = new LinkedHashMap<>();
    private final List<Object> steps = new ArrayList<>();
    private final List<Object> events = new ArrayList<>();
    private final List<Standing> standing = new ArrayList<>();
    private long numbers;

    boolean isFull() {
        return numbers > MAX_NUMBERS;
    }

    void add(Event event) {
        int top = follow(event.history().reverse());
        events.add(List.of(
                event.kind().name().toLowerCase(Locale.ROOT),
                event.text(),
                top,
                event.literal(),
                event.clauses().map(this::number).asJava()));
        numbers += event.text().length() / 4;
    }

    String render(String title, Trace.Outcome outcome, String notice, Map<String, Long> counts) throws IOException {
        List<List<Integer>> literals = clauses.keySet().stream()
                .map(clause -> clause.literals().toJavaList())
                .toList();
        String run = new ObjectMapper().writeValueAsString(List.of(literals, entries.keySet(), steps, events));
        // In a script element, only "<" can start anything; JSON lets it be spelled out.
        Map<String, Object> parameters = Map.of(
                "title", title,
                "outcome", outcome.name().toLowerCase(Locale.ROOT),
                "notice", notice,
                "counts", counts,
                "run", run.replace("<", "\\u003c"),
                "style", resource("trace.css"),
                "script", resource("trace.js"));
        return Pages.fill("trace", parameters);
    }

    /** Stores the steps that are new, and returns the number of the newest, or -1 for an empty history. */
    private int follow(Iterable<Step> oldestFirst) {
        int depth = 0;
        for (Step step : oldestFirst) {
            if (depth < standing.size() && !standing.get(depth).step().equals(step)) {
                standing.subList(depth, standing.size()).clear();
            }
            if (depth == standing.size()) {
                standing.add(store(step, depth == 0 ? new Standing(null, -1, new BitSet()) : standing.get(depth - 1)));
            }
            depth++;
        }
        return depth == 0 ? -1 : standing.get(depth - 1).number();
    }

    private Standing store(Step step, Standing parent) {
        BitSet now = new BitSet();
        step.formula().forEach((current, original) -> {
            List<Integer> entry = List.of(number(current), number(original == null ? current : original));
            now.set(entries.computeIfAbsent(entry, key -> entries.size()));
        });
        Action action = step.action();
        steps.add(List.of(
                parent.number(),
                action.getClass().getSimpleName(),
                action.assumed().getOrElse(0),
                action instanceof Action.Unit unit && unit.clause() != null ? number(unit.clause()) : -1,
                difference(now, parent.entries()),
                difference(parent.entries(), now)));
        return new Standing(step, steps.size() - 1, now);
    }

    private int[] difference(BitSet these, BitSet those) {
        BitSet rest = (BitSet) these.clone();
        rest.andNot(those);
        numbers += rest.cardinality() + 3;
        return rest.stream().toArray();
    }

    private int number(Clause clause) {
        return clauses.computeIfAbsent(clause, key -> {
            numbers += key.literals().size();
            return clauses.size();
        });
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Page.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
