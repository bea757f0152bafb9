/** The cases that only the instructor's grader has, drawn from the seed. */
package satlab.suites.contract.hidden;
