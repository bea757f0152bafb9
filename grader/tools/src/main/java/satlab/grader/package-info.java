/** The entry point, {@link satlab.grader.Main}. Each step of marking and each tool has a package below this one. */
package satlab.grader;
