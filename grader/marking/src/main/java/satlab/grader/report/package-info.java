/**
 * Writes a report for people and for platforms. Start at {@link satlab.grader.report.Format}.
 *
 * <p>Any text in a report may quote the submission, so each format escapes all of it.
 */
package satlab.grader.report;
