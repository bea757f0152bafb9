package satlab.grader.classroom.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.file.PathUtils;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.formats.Outputs;
import satlab.formats.Text;

/**
 * The files of a run, which change together. All are written aside first, so a full disk leaves the old ones. Then the
 * old ones are moved out before any new one is moved in, so not even a kill leaves some of each. Until the end, the
 * folder holds {@link #UNFINISHED}, and nothing reads it.
 */
@API(status = API.Status.INTERNAL)
public final class FileSet implements Closeable {
    public static final String UNFINISHED = "UNFINISHED.txt";

    private static final String NOTICE = """
            A run of satlab began to change this folder, and has not finished. Upload nothing from it.
            If the run was stopped, give the same command again; it goes on from where it was.
            """;

    private final Path root;
    private final List<String> names;
    private final Path staged;
    private final Path replaced;
    private final Set<String> kept = new HashSet<>();

    /**
     * Starts a set, first putting back what a killed run had moved out.
     *
     * @param names of every file that such a run may write. One that is neither put nor kept is removed
     */
    public FileSet(Path root, List<String> names) throws IOException {
        this.root = root;
        this.names = names;
        this.staged = root.resolve(".satlab-new");
        this.replaced = root.resolve(".satlab-old");
        restore();
        close();
    }

    /** Puts back what a killed run had moved out, so that the next one can read the last finished files. */
    public static void recover(Path root, List<String> names) throws IOException {
        new FileSet(root, names).close();
    }

    /** Refuses, before any work is done, a file that another program holds or that cannot be written. */
    public static void checkFree(Path root, List<String> names) {
        for (String name : names) {
            Path file = root.resolve(name);
            if (!Files.exists(file, NOFOLLOW_LINKS) || Files.isSymbolicLink(file)) {
                continue;
            }
            if (!Files.isRegularFile(file)) {
                throw new BadInput(file + " is not a file, and this run would write one; move it away");
            }
            try (FileChannel channel = FileChannel.open(file, WRITE)) {
                if (isLocked(channel)) {
                    throw inUse(file, "another program has locked it");
                }
            } catch (IOException e) {
                throw inUse(file, Text.reason(e));
            }
        }
    }

    private static boolean isLocked(FileChannel channel) {
        try {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException unsupported) {
            return false;
        }
    }

    private static BadInput inUse(Path file, String reason) {
        return new BadInput(file + " cannot be replaced (" + reason + "); close the file if it is open in a"
                + " spreadsheet, or make it writable, and run this again");
    }

    /** Says in the folder that its files do not belong together until a set is committed. */
    public static void unsettle(Path root) throws IOException {
        if (!Files.exists(root.resolve(UNFINISHED))) {
            Outputs.write(root.resolve(UNFINISHED), NOTICE);
        }
    }

    public static boolean isUnfinished(Path root) {
        return Files.exists(root.resolve(UNFINISHED));
    }

    /** Returns the folder in which the new files wait. */
    public Path staged() {
        return staged;
    }

    public void put(String name, String text) throws IOException {
        put(name, out -> out.write(text.getBytes(UTF_8)));
    }

    public void put(String name, Outputs.Contents contents) throws IOException {
        if (!names.contains(name)) {
            throw new IllegalArgumentException(name + " is not of this set");
        }
        try {
            Outputs.write(Files.createDirectories(staged).resolve(name), contents);
        } catch (FileSystemException e) {
            if (e.getFile() == null || !e.getFile().startsWith(staged.toString())) {
                throw e;
            }
            // The user knows the file by its own name.
            IOException named = new FileSystemException(
                    root.resolve(name).toString(), null, Text.reason(e) + "; the earlier exports are as they were");
            named.initCause(e);
            throw named;
        }
    }

    /** Leaves a file as it is. */
    public void keep(String name) {
        kept.add(name);
    }

    /** Tells whether a file that was put differs from the one in the folder. */
    public boolean changes(String name) throws IOException {
        Path file = root.resolve(name);
        return !Files.isRegularFile(file, NOFOLLOW_LINKS) || Files.mismatch(file, staged.resolve(name)) >= 0;
    }

    /** Makes the new files the folder's, or else none of them, and returns those that were put. */
    public List<Path> commit() throws IOException {
        List<Path> written = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        for (String name : names) {
            boolean put = Files.exists(staged.resolve(name));
            if (put) {
                written.add(root.resolve(name));
            }
            if (put ? changes(name) : !kept.contains(name) && Files.exists(root.resolve(name), NOFOLLOW_LINKS)) {
                changed.add(name);
            }
        }
        checkFree(root, changed);
        if (!changed.isEmpty()) {
            unsettle(root);
            swap(changed);
        }
        close();
        Files.deleteIfExists(root.resolve(UNFINISHED));
        return written;
    }

    private void swap(List<String> changed) throws IOException {
        Files.createDirectories(replaced);
        for (String name : changed) {
            try {
                keepAccess(root.resolve(name), staged.resolve(name));
                move(root, name, replaced);
            } catch (IOException e) {
                restore();
                throw inUse(root.resolve(name), Text.reason(e));
            }
        }
        for (String name : changed) {
            move(staged, name, root);
        }
        // From this one rename on, there is nothing to put back.
        Files.move(replaced, Files.createDirectories(staged).resolve("old"), ATOMIC_MOVE);
    }

    /** Grades that the instructor has hidden from other users stay hidden. */
    private static void keepAccess(Path old, Path next) {
        PosixFileAttributeView view = Files.getFileAttributeView(next, PosixFileAttributeView.class);
        try {
            if (view != null && Files.isRegularFile(old, NOFOLLOW_LINKS) && Files.exists(next)) {
                view.setPermissions(Files.getPosixFilePermissions(old));
            }
        } catch (IOException ignored) {
            // Some file systems have no permissions.
        }
    }

    private void restore() throws IOException {
        if (Files.isDirectory(replaced, NOFOLLOW_LINKS)) {
            for (String name : names) {
                move(replaced, name, root);
            }
            PathUtils.deleteDirectory(replaced);
        }
    }

    private static void move(Path from, String name, Path to) throws IOException {
        if (Files.exists(from.resolve(name), NOFOLLOW_LINKS)) {
            Files.move(from.resolve(name), to.resolve(name), ATOMIC_MOVE);
        }
    }

    /** Drops whatever was put and not committed. */
    @Override
    public void close() throws IOException {
        if (Files.isDirectory(staged, NOFOLLOW_LINKS)) {
            PathUtils.deleteDirectory(staged);
        }
    }
}
