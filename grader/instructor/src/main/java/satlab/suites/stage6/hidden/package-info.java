/** The tests of stage 6 again, on cases that students have not seen. */
package satlab.suites.stage6.hidden;
