/**
 * Shows a run of the real {@code satisfy}, as text or as a page. Nothing here solves: every step and clause shown was
 * an argument or a result of the student's code. Start at {@link satlab.tools.trace.Trace}.
 */
package satlab.tools.trace;
