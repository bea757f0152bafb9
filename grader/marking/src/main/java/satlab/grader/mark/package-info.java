/** Turns a submission into a {@link satlab.grader.mark.Report}. Start at {@code Grader}. */
package satlab.grader.mark;
