/** {@code satlab compare}: counts the dead ends that three ways of solving meet on the same formulas. */
package satlab.tools.compare;
