/** The checks and cases of stage 5. */
package satlab.suites.electives.dpll;
