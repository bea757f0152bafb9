package satlab.tools.solve;

import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import satlab.dpll.Dpll;
import satlab.formula.Clause;
import satlab.tools.course.Course;

/** Stage 5. */
final class DpllEngine extends StudentEngine {
    @Override
    public String name() {
        return "Dpll.solve";
    }

    @Override
    Option<TreeSet<Integer>> search(TreeSet<Clause> formula) throws Exception {
        return Course.guard(() -> Dpll.solve(formula));
    }
}
