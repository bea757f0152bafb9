/**
 * Questions about a student's own code, for an oral check or for practice. Marking does not know this package.
 *
 * <p>{@link satlab.grader.questions.Questions} sends a {@code Composer} to the worker. There {@code Code} finds each
 * exercise's lines, {@code Changes} and {@code Taps} propose edits to them, and {@code Lab} compiles all the edits at
 * once and runs them. Each kind of question has a class that makes it from those runs. {@code Repair} and
 * {@code ByHand} take their right answers from the exercise's definition.
 */
package satlab.grader.questions;
