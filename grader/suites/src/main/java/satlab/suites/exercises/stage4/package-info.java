/** The definitions of the exercises of stage 4, each under its name. */
package satlab.suites.exercises.stage4;
