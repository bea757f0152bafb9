/**
 * Who is who. A {@code Roster} lists the people of a class, {@code Pairing} says whose each upload is, and
 * {@code Entries} makes the class's rows of both. Where any of them cannot be sure, it says so and pairs nothing.
 * Internal to the grader.
 */
package satlab.grader.classroom.roster;
