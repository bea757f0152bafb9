/** {@code satlab check}: finds what is wrong with the course itself, for its author. */
package satlab.grader.check;
