/** The tests of stage 5 again, on cases that are drawn from the run's seed. */
package satlab.suites.stage5.hidden;
