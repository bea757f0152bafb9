/** The definitions of the exercises of stage 5, each under its name. */
package satlab.suites.exercises.stage5;
