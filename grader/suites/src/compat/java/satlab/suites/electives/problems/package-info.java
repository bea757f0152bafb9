/** Deprecated forwarders to {@code satlab.suites.exercises.stage6}. */
package satlab.suites.electives.problems;
