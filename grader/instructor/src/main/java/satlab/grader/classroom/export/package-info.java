/**
 * What leaves the class: {@code grades.csv}, the platforms' import files, and {@code feedback.zip}. Only the first
 * says anything of an upload whose owner is in doubt. Internal to the grader.
 */
package satlab.grader.classroom.export;
