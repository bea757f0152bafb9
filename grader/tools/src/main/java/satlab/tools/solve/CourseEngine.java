package satlab.tools.solve;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.Map;
import satlab.formula.Clause;
import satlab.solver.Result;
import satlab.tools.trace.Trace;

/** Stage 3, always under a trace, which at the least keeps count. */
final class CourseEngine extends StudentEngine {
    private final Trace trace;

    CourseEngine(Trace trace) {
        this.trace = trace;
    }

    @Override
    public String name() {
        return "Solver.satisfy";
    }

    @Override
    Option<TreeSet<Integer>> search(TreeSet<Clause> formula) throws Exception {
        Result result = trace.satisfy(formula);
        return result == null ? null : result.interpretation();
    }

    @Override
    public Map<String, Long> counts() {
        return trace.counts();
    }
}
