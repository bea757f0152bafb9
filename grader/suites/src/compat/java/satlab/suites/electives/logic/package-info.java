/** Deprecated forwarders to {@code satlab.suites.exercises.stage4}. */
package satlab.suites.electives.logic;
