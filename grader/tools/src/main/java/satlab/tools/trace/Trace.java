package satlab.tools.trace;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import satlab.extended.Step;
import satlab.formats.BadInput;
import satlab.formats.Outputs;
import satlab.formats.Text;
import satlab.formula.Clause;
import satlab.solver.Result;
import satlab.solver.Solver;
import satlab.tools.course.Calls;
import satlab.tools.trace.Event.Kind;

/** One observed run. It sees calls only under {@code Course.observe}. One thread runs it; any may count or finish. */
@API(status = API.Status.MAINTAINED)
public final class Trace {
    /** The highest limit on events. */
    public static final int MAX_EVENTS = 1_000_000;

    private static final int MAX_PAGE_CLAUSES = 20_000;

    /** How a run ended, once its answer was checked. */
    public enum Outcome {
        SATISFIABLE,
        UNSATISFIABLE,
        /** It gave a wrong answer, or threw. */
        WRONG,
        /** It was not allowed to end. */
        STOPPED
    }

    private final PrintWriter out;
    private final Page page;
    private final int limit;
    private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);
    private List<Step> history = List.empty();
    private long shown;
    private long leftOut;
    private boolean begun;
    private String claim;
    private Outcome outcome;

    /**
     * Prepares a trace that shows the first {@code limit} events, and counts the rest.
     *
     * @param out takes the events as they happen, as DIMACS comments; may be null
     * @param forPage whether to keep what {@link #writePage} needs
     */
    public Trace(PrintWriter out, boolean forPage, int limit) {
        this.out = out;
        this.page = forPage ? new Page() : null;
        this.limit = limit;
    }

    /** Calls {@link Solver#satisfy}, and returns whatever it does. */
    public Result satisfy(TreeSet<Clause> formula) throws Exception {
        if (page != null && formula.size() > MAX_PAGE_CLAUSES) {
            throw new BadInput("--trace-html shows up to " + MAX_PAGE_CLAUSES + " clauses, not " + formula.size());
        }
        synchronized (this) {
            begun = true;
        }
        Recorder recorder = new Recorder(this::accept);
        try {
            Result result = Calls.watch(recorder, () -> Solver.satisfy(formula));
            String claimed = recorder.ended(result);
            synchronized (this) {
                claim = claimed;
            }
            return result;
        } finally {
            recorder.settle(false);
        }
    }

    /** Returns how often each thing has happened, shown or not. */
    public synchronized Map<String, Long> counts() {
        Map<String, Long> named = new LinkedHashMap<>();
        named.put("conflicts", counts.getOrDefault(Kind.CONFLICT, 0L));
        named.put("decisions", counts.getOrDefault(Kind.DECIDE, 0L));
        named.put("unit steps", counts.getOrDefault(Kind.UNIT, 0L));
        named.put("pure steps", counts.getOrDefault(Kind.PURE, 0L));
        named.put("resolutions", counts.getOrDefault(Kind.RESOLVE, 0L));
        return named;
    }

    /** Ends the trace with the verdict on the run, and tells whether there was a run. */
    public synchronized boolean finish(Outcome how, String remark) {
        outcome = how;
        if (leftOut > 0) {
            String remedy = shown < limit ? "the page is full" : "--trace-limit shows more";
            String text = String.format(Locale.ROOT, "Events left out: %,d; %s", leftOut, remedy);
            show(new Event(Kind.NOTE, text, history, 0, List.empty()));
        }
        if (begun) {
            String text = claim == null ? "satisfy did not return: " + remark : claim + "; " + remark;
            show(new Event(Kind.END, Text.printable(text).replace('\n', ' '), history, 0, List.empty()));
        }
        return begun;
    }

    /** Writes the page of a finished trace. */
    public synchronized void writePage(Path file, String title) throws IOException {
        String notice =
                leftOut == 0 ? "" : String.format(Locale.ROOT, "first %,d of %,d events", shown, shown + leftOut);
        Outputs.write(file, page.render(Text.printable(title), outcome, notice, counts()));
    }

    private synchronized void accept(
            Kind kind, Supplier<String> text, List<Step> now, int literal, List<Clause> clauses) {
        if (outcome != null) {
            return;
        }
        counts.merge(kind, 1L, Long::sum);
        history = now;
        if (shown < limit && (page == null || !page.isFull())) {
            shown++;
            show(new Event(kind, text.get(), now, literal, clauses));
        } else {
            leftOut++;
        }
    }

    private void show(Event event) {
        if (out != null) {
            boolean inner = event.kind() == Kind.UNIT || event.kind() == Kind.PURE || event.kind() == Kind.RESOLVE;
            out.print((inner ? "c   " : "c ") + event.text() + "\n");
            out.flush();
        }
        if (page != null) {
            page.add(event);
        }
    }
}
