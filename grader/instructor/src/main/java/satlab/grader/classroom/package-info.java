/**
 * {@code satlab grade-class}, in one direction. {@code upload} splits a download into uploads, and {@code roster} says
 * whose they are. {@code Marking} keeps each one's report up to date in the {@code OutputFolder}, {@code adjust} makes
 * final marks of the automatic ones, and {@code ClassFiles} writes what {@code export} makes of those.
 */
package satlab.grader.classroom;
