package satlab.formats;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/** One call of {@link Outputs#write}. */
final class Destination {
    private static final int MAX_LINKS = 40;
    private static final int BUFFER = 1 << 16;
    private static final Pattern DESCRIPTORS = Pattern.compile("/dev/fd|/proc/\\d+(/task/\\d+)?/fd");
    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    private final Path named;

    /** The first fault of this file's own, as opposed to one that the contents met elsewhere. */
    private IOException failure;

    Destination(Path named) {
        this.named = named;
    }

    static void discardUnfinished() {
        UNFINISHED.forEach(partial -> partial.toFile().delete());
    }

    void write(Outputs.Contents contents) throws IOException {
        Path file = attempt(this::followLinks);
        if (isDescriptor(file)) {
            toDescriptor(file, contents);
        } else if (isDevice(file)) {
            pour(contents, attempt(() -> Files.newOutputStream(file)));
        } else {
            replace(file, contents);
        }
    }

    /** Unlike {@link Path#toRealPath}, this accepts a link to a file that is yet to be made. */
    private Path followLinks() throws IOException {
        Path file = named.toAbsolutePath();
        for (int links = 0; links < MAX_LINKS; links++) {
            if (Files.isDirectory(file)) {
                throw new IOException("this is a folder, not a file");
            }
            file = file.getParent().toRealPath().resolve(file.getFileName());
            if (isDescriptor(file) || !Files.isSymbolicLink(file)) {
                return file;
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        throw new IOException("its symbolic links go round in a circle");
    }

    private static boolean isDescriptor(Path file) {
        return DESCRIPTORS.matcher(file.getParent().toString()).matches();
    }

    private static boolean isDevice(Path file) {
        return (Files.exists(file) && !Files.isRegularFile(file))
                || (File.separatorChar == '\\' && file.getFileName().toString().equalsIgnoreCase("nul"));
    }

    /** The shell opened this, perhaps with {@code >>}. Opening it afresh would write over what else goes there. */
    private void toDescriptor(Path file, Outputs.Contents contents) throws IOException {
        String number = file.getFileName().toString();
        if (!number.equals("1") && !number.equals("2")) {
            pour(contents, attempt(() -> reopen(file)));
            return;
        }
        pour(contents, new FileOutputStream(number.equals("1") ? FileDescriptor.out : FileDescriptor.err) {
            private boolean unread;

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                try {
                    super.write(bytes, offset, unread ? 0 : length);
                } catch (IOException e) {
                    unread = Outputs.isClosedPipe(e);
                    if (!unread) {
                        throw e;
                    }
                }
            }

            @Override
            public void close() {
                // The command has more to say there.
            }
        });
    }

    private static OutputStream reopen(Path descriptor) throws IOException {
        // A descriptor's own permissions say how it was opened. The JVM has some for reading its own files.
        if (!Files.getPosixFilePermissions(descriptor, NOFOLLOW_LINKS).contains(OWNER_WRITE)) {
            throw new IOException("not open for writing");
        }
        return Files.newOutputStream(descriptor, APPEND);
    }

    private void replace(Path file, Outputs.Contents contents) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isWritable(file)) {
            throw new AccessDeniedException(named.toString());
        }
        boolean beside = !exists || Files.isWritable(file.getParent());
        Path partial = (beside ? file.getParent() : Path.of(System.getProperty("java.io.tmpdir")))
                .resolve(".satlab-"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        UNFINISHED.add(partial);
        try {
            try (OutputStream out = attempt(() -> create(partial))) {
                if (exists) {
                    copyAccess(file, partial);
                }
                pour(contents, out);
            }
            attempt(() -> beside ? rename(partial, file) : overwrite(partial, file));
        } finally {
            partial.toFile().delete();
            UNFINISHED.remove(partial);
        }
    }

    private static OutputStream create(Path partial) throws IOException {
        try {
            // This runs after the shutdown hooks, so a command that answers Ctrl-C can still finish a file.
            partial.toFile().deleteOnExit();
        } catch (IllegalStateException | LinkageError exiting) {
            throw new IOException("satlab was stopped", exiting);
        }
        return Files.newOutputStream(partial, CREATE_NEW);
    }

    private static void copyAccess(Path file, Path partial) {
        PosixFileAttributeView view = Files.getFileAttributeView(partial, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        try {
            PosixFileAttributes earlier = Files.readAttributes(file, PosixFileAttributes.class);
            view.setPermissions(earlier.permissions());
            view.setGroup(earlier.group());
            view.setOwner(earlier.owner());
        } catch (IOException ignored) {
            // Only root may give a file away, and some file systems have no permissions at all.
        }
    }

    private static Path rename(Path partial, Path file) throws IOException {
        try {
            return Files.move(partial, file, ATOMIC_MOVE);
        } catch (FileSystemException e) {
            // A file that is mounted into a container can be written, but not replaced.
            if (Files.isRegularFile(file) && Files.exists(partial)) {
                return overwrite(partial, file);
            }
            throw e;
        }
    }

    private static Path overwrite(Path partial, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            Files.copy(partial, out);
        }
        return file;
    }

    /** Writes the contents and closes the stream. A failure counts even if the contents wrapped it or hid it. */
    private void pour(Outputs.Contents contents, OutputStream raw) throws IOException {
        try (OutputStream out = new BufferedOutputStream(new Watched(raw), BUFFER)) {
            contents.writeTo(out);
        } catch (IOException | UncheckedIOException e) {
            if (failure == null) {
                throw e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    /** Does a step, and blames its failure on the name that the user gave. */
    private <T> T attempt(Step<T> step) throws IOException {
        try {
            return step.run();
        } catch (IOException e) {
            IOException fault = new FileSystemException(named.toString(), null, Text.reason(e));
            fault.initCause(e);
            failure = failure == null ? fault : failure;
            throw fault;
        }
    }

    private interface Step<T> {
        T run() throws IOException;
    }

    private final class Watched extends OutputStream {
        private final OutputStream out;

        Watched(OutputStream out) {
            this.out = out;
        }

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            attempt(() -> {
                out.write(bytes, offset, length);
                return out;
            });
        }

        @Override
        public void close() throws IOException {
            attempt(() -> {
                out.close();
                return out;
            });
        }
    }
}
