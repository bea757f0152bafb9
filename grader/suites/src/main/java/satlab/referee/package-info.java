/**
 * The rules of the electives' problems, stated without any exercise. The suites judge submissions by them, and the
 * commands check their answers by them. Nothing here knows of either.
 */
package satlab.referee;
