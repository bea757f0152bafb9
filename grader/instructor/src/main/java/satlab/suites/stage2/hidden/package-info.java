/** The hidden tests of stage 2. */
package satlab.suites.stage2.hidden;
