/** The commands of a student's loop: {@code grade} with its watch screen, {@code hint}, {@code repl}, {@code pack}. */
package satlab.grader.cli;
