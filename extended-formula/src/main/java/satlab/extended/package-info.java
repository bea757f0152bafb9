/**
 * Stage 2: formulas that shrink as literals are assumed, and the history of those steps. Edit
 * {@link satlab.extended.ExtendedFormula}; the rest is given.
 */
package satlab.extended;
