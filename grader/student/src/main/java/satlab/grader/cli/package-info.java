/** The commands that students use: {@code grade} and {@code hint}. */
package satlab.grader.cli;
