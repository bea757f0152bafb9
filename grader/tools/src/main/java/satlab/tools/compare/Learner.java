package satlab.tools.compare;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import satlab.formats.BadInput;
import satlab.formula.Clause;
import satlab.formula.Todo;
import satlab.solver.Result;
import satlab.solver.Solver;
import satlab.tools.course.Calls;
import satlab.tools.solve.Watchdog;

/** Runs the student's {@code satisfy} on formulas for a limited time, and counts its calls of {@code learn}. */
final class Learner {
    private static final double SECONDS = 4;
    private static final String GRADE = "satlab grade --stage 3 shows a small case.";

    private final Map<TreeSet<Clause>, Count> counts = new HashMap<>();
    private boolean over;

    /**
     * What the runs gave.
     *
     * @param remark why some formula has no whole count
     */
    record Results(Map<TreeSet<Clause>, Count> counts, Optional<String> remark) {
        static Results none(String why) {
            return new Results(Map.of(), Optional.of(why));
        }
    }

    private Learner() {}

    /** Takes unsatisfiable formulas, the easiest first, and stops at the first that goes wrong. */
    static Results run(List<TreeSet<Clause>> formulas, PrintWriter err) throws Exception {
        Learner learner = new Learner();
        try (Watchdog watchdog = new Watchdog(SECONDS, err)) {
            Optional<String> remark = watchdog.run(learner.new Job(formulas))
                    .orElseGet(() -> Optional.of("Your solver was stopped: " + watchdog.whyStopped()
                            + ". It may only be slow; satlab grade --stage 3 tells that from an endless loop."));
            return learner.results(remark);
        }
    }

    /** Code that ignores the interrupt may still be running, so nothing is counted from here on. */
    private synchronized Results results(Optional<String> remark) {
        over = true;
        return new Results(Map.copyOf(counts), remark);
    }

    private synchronized void note(TreeSet<Clause> formula, Count count) {
        if (!over) {
            counts.put(formula, count);
        }
    }

    private final class Job implements Watchdog.Work<Optional<String>> {
        private final List<TreeSet<Clause>> formulas;

        Job(List<TreeSet<Clause>> formulas) {
            this.formulas = formulas;
        }

        @Override
        public Optional<String> call() throws Exception {
            for (TreeSet<Clause> formula : formulas) {
                Optional<String> fault = new Run(formula).fault();
                if (fault.isPresent()) {
                    note(formula, Count.NONE);
                    return fault;
                }
            }
            return Optional.empty();
        }

        @Override
        public String progress() {
            return "running your solver";
        }
    }

    private final class Run implements Calls.Listener {
        private final TreeSet<Clause> formula;
        private long conflicts;
        private int depth;

        Run(TreeSet<Clause> formula) {
            this.formula = formula;
        }

        Optional<String> fault() throws Exception {
            note(formula, new Count(0, Count.Kind.SO_FAR));
            try {
                return Calls.watch(this, this::satisfy);
            } catch (BadInput blame) {
                return Optional.of("Your solver went wrong: " + blame.getMessage() + ". " + GRADE);
            }
        }

        private Optional<String> satisfy() {
            Result result;
            try {
                result = Solver.satisfy(formula);
            } catch (Todo todo) {
                return Optional.of(
                        "Your solver joins in once stage 3 is done: " + todo.exercise() + " is not written yet.");
            }
            if (result == null || result.interpretation() == null) {
                return Optional.of("Your satisfy gave null for an answer. " + GRADE);
            }
            if (result.interpretation().isDefined()) {
                return Optional.of("Your satisfy gave a model for a formula that has none. " + GRADE);
            }
            if (conflicts == 0) {
                return Optional.of("Your satisfy answered without calling learn, so its conflicts cannot be counted.");
            }
            note(formula, new Count(conflicts, Count.Kind.COUNTED));
            return Optional.empty();
        }

        @Override
        public void entered(String exercise, Object[] arguments) {
            // A learn that calls itself has met one conflict.
            if (depth++ == 0 && exercise.equals("learn")) {
                note(formula, new Count(++conflicts, Count.Kind.SO_FAR));
            }
        }

        @Override
        public void returned(Object result) {
            depth--;
        }

        @Override
        public void threw() {
            depth--;
        }
    }
}
