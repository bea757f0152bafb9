/** Deprecated forwarders to {@code satlab.suites.exercises.stage5}. */
package satlab.suites.electives.dpll;
