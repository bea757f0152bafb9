/** The hidden tests of stage 1. */
package satlab.suites.stage1.hidden;
