/**
 * {@code satlab gradebook}: a term is a join of classes. Each {@code MarksFolder} is read from the files that
 * {@code grade-class} left in it, and nothing is marked.
 */
package satlab.grader.gradebook;
