/** The hidden tests of the warm-up. */
package satlab.suites.stage0.hidden;
