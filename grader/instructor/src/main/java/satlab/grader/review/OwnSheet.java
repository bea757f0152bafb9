package satlab.grader.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import satlab.formats.Outputs;

/** The file of the marker's own sheet. It is replaced whole, and is on the disk when {@link #replace} returns. */
record OwnSheet(Path file) {
    /** Returns what a sheet holds now, which is nothing if it is not there. */
    static byte[] bytes(Path file) throws IOException {
        try {
            return Files.readAllBytes(file);
        } catch (NoSuchFileException absent) {
            return new byte[0];
        }
    }

    /** Writes the sheet, unless it has changed since it was read as {@code before}. */
    void replace(byte[] before, String text) throws IOException {
        Path real = Outputs.real(file);
        Files.createDirectories(real.getParent());
        if (Files.exists(real) && !Files.isWritable(real)) {
            throw new AccessDeniedException(file.toString());
        }
        Path partial = real.resolveSibling("." + real.getFileName() + ".part");
        // A file lock belongs to a process, so it does not keep this one's own threads apart.
        synchronized (OwnSheet.class) {
            try (FileChannel lock =
                    FileChannel.open(real.resolveSibling("." + real.getFileName() + ".lock"), CREATE, WRITE)) {
                hold(lock);
                Files.deleteIfExists(partial);
                try {
                    create(partial, text.getBytes(UTF_8), real);
                    if (!Arrays.equals(bytes(real), before)) {
                        throw Refusal.stale(file.getFileName() + " was changed at that very moment; try again");
                    }
                    Files.move(partial, real, ATOMIC_MOVE);
                } finally {
                    Files.deleteIfExists(partial);
                }
                settle(real.getParent());
            }
        }
    }

    /** Keeps an earlier state of the sheet beside it, under a name that no run reads, and returns that name. */
    String keep(byte[] earlier) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        for (int number = 1; ; number++) {
            Path copy = file.resolveSibling(file.getFileName() + "." + number + ".bak");
            if (!Files.exists(copy)) {
                create(copy, earlier, file);
            }
            if (Arrays.equals(bytes(copy), earlier)) {
                return copy.getFileName().toString();
            }
        }
    }

    /** Tells whether LibreOffice or Excel has left the mark of an open file beside it. */
    boolean isOpenElsewhere() {
        return Files.exists(file.resolveSibling(".~lock." + file.getFileName() + "#"))
                || Files.exists(file.resolveSibling("~$" + file.getFileName()));
    }

    /** A sheet may hold private notes, so a new file is as private as the one that it is {@code like}. */
    private static void create(Path target, byte[] bytes, Path like) throws IOException {
        try (FileChannel out = FileChannel.open(target, CREATE_NEW, WRITE)) {
            PosixFileAttributeView access = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (access != null && Files.exists(like)) {
                var wanted = Files.getPosixFilePermissions(like);
                if (!wanted.equals(access.readAttributes().permissions())) {
                    access.setPermissions(wanted);
                }
            }
            for (ByteBuffer left = ByteBuffer.wrap(bytes); left.hasRemaining(); ) {
                out.write(left);
            }
            out.force(true);
        }
    }

    private static void hold(FileChannel lock) {
        try {
            lock.lock();
        } catch (IOException unsupported) {
            // Some network file systems have no locks. The comparison before the move still holds.
        }
    }

    private static void settle(Path folder) {
        try (FileChannel entries = FileChannel.open(folder, READ)) {
            entries.force(true);
        } catch (IOException unsupported) {
            // Windows cannot open a folder.
        }
    }
}
