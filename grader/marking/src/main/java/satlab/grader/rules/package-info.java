/**
 * Reads resolved code for what the course's rules forbid. It reports what it finds and how sure it is; the rubric
 * decides what that costs. Start at {@link satlab.grader.rules.Rules}.
 */
package satlab.grader.rules;
