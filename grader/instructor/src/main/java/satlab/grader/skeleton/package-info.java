/** Generates the students' version from the solved course, into a folder or a branch. */
package satlab.grader.skeleton;
