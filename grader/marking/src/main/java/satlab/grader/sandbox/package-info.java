/** Rewrites and loads bytecode so that a submission is metered and reaches only what an exercise needs. */
package satlab.grader.sandbox;
