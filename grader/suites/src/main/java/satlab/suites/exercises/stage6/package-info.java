/** The definitions of the exercises of stage 6, each under its name. */
package satlab.suites.exercises.stage6;
