package satlab.grader.collect;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A file or folder on disk. Its path has no link among its folders. */
record DiskItem(Path path, String name, Kind kind, long size, long modified) implements Item {
    static DiskItem named(Path path) throws IOException {
        return at(path.toRealPath(), FileNames.of(path.toAbsolutePath().normalize()));
    }

    private static DiskItem at(Path path, String name) throws IOException {
        BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        Kind kind;
        if (found.isSymbolicLink()) {
            kind = Kind.LINK;
        } else if (found.isOther()) {
            kind = Kind.SPECIAL;
        } else {
            kind = found.isDirectory() ? Kind.FOLDER : Kind.FILE;
        }
        return new DiskItem(
                path, name, kind, found.size(), found.lastModifiedTime().toMillis());
    }

    @Override
    public List<Item> children() throws IOException {
        List<Item> children = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(path)) {
            for (Path child : listing) {
                try {
                    children.add(at(child, FileNames.of(child)));
                } catch (NoSuchFileException gone) {
                    // An editor's temporary file, under --watch.
                    continue;
                }
                if (children.size() > Limits.CLASS_ENTRIES) {
                    break;
                }
            }
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        children.sort(Comparator.comparing(Item::name));
        return children;
    }

    @Override
    public byte[] read(int limit) throws IOException {
        try (InputStream in = Files.newInputStream(path, LinkOption.NOFOLLOW_LINKS)) {
            return in.readNBytes(limit);
        }
    }

    @Override
    public boolean leaves(int depth) throws IOException {
        Path root = path;
        for (int i = 0; i < depth; i++) {
            root = root.getParent();
        }
        return depth == 0
                || !path.resolveSibling(Files.readSymbolicLink(path))
                        .normalize()
                        .startsWith(root);
    }
}
