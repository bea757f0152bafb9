/**
 * The examples that a student writes in {@code my-examples.txt}. {@code Entries} splits the file, {@code Judge} asks
 * each exercise's definition about each entry, and {@code Judged} sums that up for the command and for a report. Only
 * {@code OwnCode} runs anything of the student's, in the worker.
 */
package satlab.grader.examples;
