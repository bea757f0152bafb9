/** What depends on the machine: its terminal, its threads' stacks, and how the launcher is called on it. */
package satlab.grader.host;
