/** The words that every step of marking shares: statuses, failures, rule violations and notes. */
package satlab.grader.verdict;
