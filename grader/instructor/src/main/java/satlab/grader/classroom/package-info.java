/**
 * {@code satlab grade-class}: a {@code Roster} splits a download into students, {@code Marking} keeps each student's
 * reports up to date in the {@code OutputFolder}, and the class's files are then written from those reports alone.
 */
package satlab.grader.classroom;
