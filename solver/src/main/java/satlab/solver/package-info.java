/**
 * Stage 3: a solver that learns from its conflicts, and a problem to use it on. Edit {@link satlab.solver.Solver} and
 * {@link satlab.solver.ThreeColoring}; the rest is given.
 */
package satlab.solver;
