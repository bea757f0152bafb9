/** The public tests of stage 5. Their cases and checks are in {@link satlab.suites.exercises.stage5}. */
package satlab.suites.stage5;
