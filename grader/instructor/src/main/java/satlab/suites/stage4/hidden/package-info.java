/** The tests of stage 4 again, on cases that are drawn from the run's seed. */
package satlab.suites.stage4.hidden;
