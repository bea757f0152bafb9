/** The tests of stage 4 again, on cases that students have not seen. */
package satlab.suites.stage4.hidden;
