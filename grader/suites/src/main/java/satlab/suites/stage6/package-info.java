/** The public tests of stage 6. Their cases and checks are in {@link satlab.suites.exercises.stage6}. */
package satlab.suites.stage6;
