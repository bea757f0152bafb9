package satlab.grader.skeleton;

/**
 * Code that was taken out of a stage file, and must appear nowhere in the students' version.
 *
 * @param name such as {@code Solver.learn}
 * @param declaration the whole member
 * @param body its statements, or the whole member if it is not a method
 */
record Secret(String name, String declaration, String body) {}
