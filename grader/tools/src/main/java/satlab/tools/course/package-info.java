/** Runs a command on the stage classes as they are in the checkout now. Start at {@link satlab.tools.course.Course}. */
package satlab.tools.course;
