/** The tests of stage 5 again, on cases that students have not seen. */
package satlab.suites.stage5.hidden;
