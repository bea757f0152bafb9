package satlab.cdcl;

import java.io.OutputStream;
import java.util.function.Predicate;

/** One formula being solved. It decides when to search and when to do something else. */
final class Engine {
    private static final int SLICE = 100;

    private final Numbering numbering;
    private final Problem problem;
    private final Loader loader;
    private final Search search;
    private final Reducer reducer;
    private long nextSwitch = 1000;
    private Answer answer;

    Engine(IntList input, int highest, OutputStream drat) {
        numbering = new Numbering(input, highest);
        problem = new Problem(numbering.count(), input.size, new Proof(drat, numbering));
        loader = new Loader(input, numbering, problem);
        search = new Search(problem);
        reducer = new Reducer(problem);
    }

    Answer solve(Predicate<Statistics> keepGoing) {
        if (answer == null) {
            problem.obey(keepGoing);
            loader.load();
            if (findModel()) {
                answer = new Answer.Satisfiable(model());
            } else if (problem.refuted) {
                answer = new Answer.Unsatisfiable();
            }
            problem.proof.flush();
        }
        return answer == null ? new Answer.Unknown() : answer;
    }

    Statistics statistics() {
        return problem.statistics();
    }

    private boolean findModel() {
        while (!problem.isOver()) {
            if (reducer.isDue()) {
                reducer.reduce();
            } else if (problem.work.conflicts >= nextSwitch) {
                search.switchMode();
                nextSwitch += nextSwitch / 2;
            } else if (search.run(problem.work.conflicts + 5 * SLICE)) {
                return true;
            }
        }
        return false;
    }

    private Model model() {
        boolean[] values = new boolean[problem.variables];
        for (int variable = 0; variable < values.length; variable++) {
            values[variable] = problem.trail.values[Literals.positive(variable)] == Trail.TRUE;
        }
        return new Model(numbering, values);
    }
}
