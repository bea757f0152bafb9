/**
 * Stage 5: a solver that changes its state in place and undoes the changes. Edit {@link satlab.dpll.Trail},
 * {@link satlab.dpll.VarSet}, {@link satlab.dpll.SortedLists}, {@link satlab.dpll.ClauseStore} and
 * {@link satlab.dpll.Dpll}; the rest is given. Loops and mutation are allowed, and you may add private fields and
 * classes.
 */
package satlab.dpll;
