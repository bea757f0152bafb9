/** The checks and cases of stage 6. An encoding is judged by what is decoded from its models. */
package satlab.suites.electives.problems;
