package satlab.grader.compile;

import satlab.grader.verdict.Place;

/**
 * A compile error.
 *
 * @param offset into the text that was compiled
 * @param code the compiler's key for this kind of error
 */
record Problem(Place place, int offset, String code, String message) {}
