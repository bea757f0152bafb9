package satlab.grader.collect;

import satlab.formats.BadInput;

/** What one upload may hold, and a count of what it has used. {@code docs/instructor.md} lists the figures. */
final class Limits {
    static final int MB = 1 << 20;
    static final int SOURCE_BYTES = MB;
    static final int ALL_SOURCE_BYTES = 16 * MB;
    static final int ARCHIVE_BYTES = 64 * MB;
    static final int EXPANDED_BYTES = 256 * MB;
    static final int ENTRIES = 20_000;
    static final int ARCHIVE_DEPTH = 4;
    static final int FOLDER_DEPTH = 40;
    static final int COMPILED_FILES = 100;
    static final int ALTERNATIVES = 12;
    static final int NAMES = 5_000;
    static final int WILDCARDS = 100;
    static final int CLASS_ENTRIES = 500_000;

    private long expanded;
    private long sources;
    private int entries;

    /** Counts files and folders. */
    void entries(String where, int count) {
        entries += count;
        if (entries > ENTRIES) {
            throw new BadInput(at(where) + "more files and folders than the limit of " + ENTRIES);
        }
    }

    /** Counts what an archive's entry expands to, whether or not it is read. */
    void expand(String where, long bytes) {
        if (bytes > EXPANDED_BYTES - expanded) {
            throw tooLarge(where, "expands to more than", EXPANDED_BYTES);
        }
        expanded += Math.max(0, bytes);
    }

    /** Counts text that is kept. */
    void source(String where, int bytes) {
        sources += bytes;
        if (sources > ALL_SOURCE_BYTES) {
            throw tooLarge(where, "with this file, the source files together are larger than", ALL_SOURCE_BYTES);
        }
    }

    static BadInput tooLarge(String where, String fault, int limit) {
        return new BadInput(at(where) + fault + " the limit of " + limit / MB + " MB");
    }

    /** Starts a message about a path; the upload as a whole has the empty path. */
    static String at(String where) {
        return where.isEmpty() ? "" : where + ": ";
    }
}
