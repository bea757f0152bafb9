/** {@code satlab queens} and {@code satlab plan}: the reductions of stage 6 on the fast engine. */
package satlab.tools.puzzles;
