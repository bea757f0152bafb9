/**
 * Stage 6: problems solved by reduction to SAT. Edit {@link satlab.problems.Cardinality},
 * {@link satlab.problems.Queens}, {@link satlab.problems.Equivalence}, {@link satlab.problems.BlocksWorld} and
 * {@link satlab.problems.Planner}; the rest is given. Loops and mutation are allowed.
 */
package satlab.problems;
