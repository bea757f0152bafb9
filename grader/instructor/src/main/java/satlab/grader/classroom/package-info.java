/**
 * {@code satlab grade-class}, in one direction. {@code Setup} joins the flags and the course file. {@code upload}
 * splits a download into uploads, and {@code roster} says whose they are. {@code Marking} keeps each one's report up
 * to date in the {@code OutputFolder}, {@code adjust} makes final marks of the automatic ones, and {@code ClassFiles}
 * writes what {@code export} makes of those, with the {@code History} of what moved. {@code folder} reads what a run
 * left.
 */
package satlab.grader.classroom;
