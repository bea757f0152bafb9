package satlab.grader.skeleton;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import satlab.formats.BadInput;
import satlab.formats.Text;

/**
 * Writes a release into a new or empty folder, whole or not at all. While it does, a marker stands in the folder, so a
 * run that was killed leaves what the next one may write over.
 */
record Folder(Path path) {
    private static final String UNFINISHED = "UNFINISHED-RELEASE.txt";

    void requireFree() throws IOException {
        boolean free = !Files.exists(path)
                || (Files.isDirectory(path) && (entries().isEmpty() || Files.exists(path.resolve(UNFINISHED))));
        if (!free) {
            throw new BadInput("--out " + path + " exists and is not an empty folder; nothing was written");
        }
    }

    void write(Map<String, byte[]> files) throws IOException {
        requireFree();
        boolean existed = Files.exists(path);
        if (!existed) {
            Files.createDirectories(path);
        }
        try {
            Files.writeString(path.resolve(UNFINISHED), "This release was cut short. Run satlab skeleton again.\n");
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path target = path.resolve(file.getKey());
                if (!Files.isDirectory(target.toAbsolutePath().getParent())) {
                    Files.createDirectories(target.getParent());
                }
                Files.write(target, file.getValue());
            }
            PosixFileAttributeView launcher =
                    Files.getFileAttributeView(path.resolve(Export.LAUNCHER), PosixFileAttributeView.class);
            if (launcher != null) {
                launcher.setPermissions(PosixFilePermissions.fromString("rwxr-xr-x"));
            }
            Files.delete(path.resolve(UNFINISHED));
        } catch (IOException e) {
            clear(files.keySet(), existed);
            throw new BadInput("--out " + path + ": " + Text.reason(e) + "; nothing was written");
        }
    }

    /** Removes only the release's own files, and the folders that this leaves empty. */
    private void clear(Set<String> written, boolean keepFolder) throws IOException {
        SortedSet<Path> paths = new TreeSet<>(Comparator.reverseOrder());
        for (String file : written) {
            Stream.iterate(Path.of(file), Objects::nonNull, Path::getParent)
                    .forEach(part -> paths.add(path.resolve(part)));
        }
        paths.forEach(file -> file.toFile().delete());
        Files.deleteIfExists(path.resolve(UNFINISHED));
        if (!keepFolder && entries().isEmpty()) {
            Files.delete(path);
        }
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> entries = Files.list(path)) {
            return entries.toList();
        }
    }
}
