package satlab.grader.collect;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;

/** A file or a folder, on disk or in an archive. */
@API(status = API.Status.MAINTAINED)
public sealed interface Item permits DiskItem, ArchiveItem {
    /** What an item is. Links are never followed, so a link is neither a file nor a folder. */
    enum Kind {
        FILE,
        FOLDER,
        LINK,
        /** An archive's entry with an absolute path, or one that holds {@code ..}; its name is that path. */
        ESCAPE,
        /** A pipe, a device or a socket. */
        SPECIAL
    }

    /** Returns the file or folder that the user named. This one path may be a link. */
    static Item of(Path path) throws IOException {
        return DiskItem.named(path);
    }

    String name();

    Kind kind();

    /** Returns its length in bytes; an archive may understate it. */
    long size();

    /** Returns when it was last changed, in milliseconds. */
    long modified();

    /** Returns what a folder holds, sorted by name. */
    List<Item> children() throws IOException;

    /** Reads a file, or only its first {@code limit} bytes. */
    byte[] read(int limit) throws IOException;

    /** Tells whether this link points out of the folder that is {@code depth} levels above it. */
    boolean leaves(int depth) throws IOException;
}
