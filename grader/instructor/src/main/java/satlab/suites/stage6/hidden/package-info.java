/** The tests of stage 6 again, on cases that are drawn from the run's seed. */
package satlab.suites.stage6.hidden;
