/**
 * From the automatic mark to the final one: the staff's sheets ({@code Adjustments}), {@code Lateness}, and {@code
 * Scoring}, which applies both. Each run works the marks out afresh. The {@code Casebook} keeps only what a sheet
 * cannot say: which upload each row was about. Internal to the grader.
 */
package satlab.grader.classroom.adjust;
