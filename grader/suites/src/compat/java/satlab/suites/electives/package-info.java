/** Deprecated forwarders to {@code satlab.suites.logic} and {@code satlab.referee}. */
package satlab.suites.electives;
