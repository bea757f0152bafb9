package satlab.grader.collect;

/**
 * One of the things that a student uploaded.
 *
 * @param path what reports call it; empty for a folder that is the whole submission
 * @param order greater for a later upload, where the platform tells; else 0
 */
public record Part(Item item, String path, long order) {}
