/**
 * Tables as people save them, and as spreadsheets open them. A {@code Grid} is a file's cells, and a {@code Sheet} is
 * the table found in it. A {@code Cell} has a type, and a {@code Moment} is a time that was read.
 * Internal to the grader.
 */
package satlab.grader.classroom.sheet;
