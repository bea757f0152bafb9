/**
 * From the automatic mark to the final one: the {@code Adjustments} sheet, the {@code Deadline}, and {@code Scoring},
 * which applies both. Nothing here is stored, so each run works it out afresh. Internal to the grader.
 */
package satlab.grader.classroom.adjust;
