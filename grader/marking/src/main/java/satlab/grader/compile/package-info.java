/** Compiles a submission in memory, cutting out what does not compile so that the rest can be marked. */
package satlab.grader.compile;
