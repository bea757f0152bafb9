/** Files that help staff to tell whether work is a student's own: sheets for an oral check, and sources to compare. */
package satlab.grader.authorship;
