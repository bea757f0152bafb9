/** What instrumented code calls while it runs: the step budget, the guards, and captured printing. */
package satlab.grader.meter;
