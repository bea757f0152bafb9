/** The public tests of the warm-up. */
package satlab.suites.stage0;
