/** Submitted Java source as text, which need not compile. */
package satlab.grader.source;
