/** The checks and cases of stage 4. */
package satlab.suites.electives.logic;
