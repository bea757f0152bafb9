/** The public tests of stage 5. Their cases and checks are in {@link satlab.suites.electives}. */
package satlab.suites.stage5;
