/** The hidden tests of stage 3. */
package satlab.suites.stage3.hidden;
