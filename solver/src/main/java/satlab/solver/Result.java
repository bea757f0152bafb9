package satlab.solver;

import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import satlab.extended.Step;

/**
 * How a run of the solver ended. Given.
 *
 * @param interpretation a model, or none if the formula is unsatisfiable
 * @param history the steps that stood when the run ended, newest first
 */
public record Result(Option<TreeSet<Integer>> interpretation, List<Step> history) {}
