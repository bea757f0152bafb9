/** {@code satlab logic}: questions about formulas of any shape, answered by stage 4 and the fast engine. */
package satlab.tools.logic;
