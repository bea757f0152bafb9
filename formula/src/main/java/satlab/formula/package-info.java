/** Stage 1: formulas in conjunctive normal form. Edit {@link satlab.formula.Formula}; the rest is given. */
package satlab.formula;
