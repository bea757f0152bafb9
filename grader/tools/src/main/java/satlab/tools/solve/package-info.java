/** {@code satlab solve}: reads a formula, hands it to an engine, checks the answer and prints it. */
package satlab.tools.solve;
