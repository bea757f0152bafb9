/**
 * The definition of an exercise that is only a method: {@link satlab.suites.derived.Derived}. Its cases come from the
 * types of its parameters. The right answers come from the model method, or in the students' grader from a record.
 */
package satlab.suites.derived;
