/** The public tests of stage 4. Their cases and checks are in {@link satlab.suites.exercises.stage4}. */
package satlab.suites.stage4;
