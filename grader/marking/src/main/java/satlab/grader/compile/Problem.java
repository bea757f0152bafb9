package satlab.grader.compile;

import satlab.grader.verdict.Place;

/**
 * A compile error.
 *
 * @param offset into the text that was compiled
 * @param code the compiler's key for this kind of error; empty if it is the grader that found it
 */
record Problem(Place place, int offset, String code, String message) {
    static Problem at(Draft draft, int offset, String message) {
        return new Problem(draft.place(offset), offset, "", message);
    }

    Problem saying(String other) {
        return new Problem(place, offset, code, other);
    }

    /** Returns the same error, to be mended at another offset. */
    Problem mendedAt(int other) {
        return new Problem(place, other, code, message);
    }

    boolean isUnknownName() {
        return code.startsWith("compiler.err.cant.resolve") || code.equals("compiler.err.doesnt.exist");
    }

    boolean isDuplicate() {
        return code.matches("compiler\\.err\\.(already\\.defined|duplicate\\.class|name\\.clash\\.same\\.erasure)");
    }
}
