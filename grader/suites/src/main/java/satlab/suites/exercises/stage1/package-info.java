/** The definitions of the exercises of stage 1, each under its name. */
package satlab.suites.exercises.stage1;
