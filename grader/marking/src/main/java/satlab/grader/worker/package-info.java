/**
 * Runs a submission in a JVM of its own. {@link satlab.grader.worker.Worker} is the grader's end, and
 * {@code WorkerMain} the other.
 */
package satlab.grader.worker;
