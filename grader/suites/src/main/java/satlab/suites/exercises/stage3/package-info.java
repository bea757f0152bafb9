/** The definitions of the exercises of stage 3, each under its name. */
package satlab.suites.exercises.stage3;
