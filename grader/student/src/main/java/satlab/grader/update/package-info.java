/** Brings a student's folder up to a new release without git, and keeps their work. */
package satlab.grader.update;
