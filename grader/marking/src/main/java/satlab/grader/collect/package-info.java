/**
 * Finds the code to mark in whatever a student uploaded. Start at {@link satlab.grader.collect.Collector}. Archives are
 * read in memory, and nothing is written.
 */
package satlab.grader.collect;
