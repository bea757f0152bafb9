/** Packs the grader with the scripts that a marking platform runs. */
package satlab.grader.bundle;
