/** The public tests of stage 3. Their cases and checks are in {@code satlab.suites.contract}. */
package satlab.suites.stage3;
