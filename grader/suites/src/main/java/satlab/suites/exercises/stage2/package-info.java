/** The definitions of the exercises of stage 2, each under its name. */
package satlab.suites.exercises.stage2;
