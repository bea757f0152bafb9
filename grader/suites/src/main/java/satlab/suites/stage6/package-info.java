/** The public tests of stage 6. Their cases and checks are in {@link satlab.suites.electives}. */
package satlab.suites.stage6;
