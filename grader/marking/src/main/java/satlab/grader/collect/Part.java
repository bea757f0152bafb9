package satlab.grader.collect;

import org.apiguardian.api.API;

/**
 * One of the things that a student uploaded.
 *
 * @param path what reports call it; empty for a folder that is the whole submission
 * @param order greater for a later upload, where the platform tells; else 0
 */
@API(status = API.Status.MAINTAINED)
public record Part(Item item, String path, long order) {
    /** Makes the part for a file or folder that goes by its own name. */
    public static Part whole(Item item) {
        return new Part(item, item.kind() == Item.Kind.FOLDER ? "" : item.name(), 0);
    }
}
