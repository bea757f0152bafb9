package satlab.grader.update;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import satlab.formats.BadInput;
import satlab.formats.Outputs;
import satlab.grader.host.Zips;

/**
 * What it takes to bring a student's folder to a new release. Files of their own making are in none of the lists.
 *
 * @param kept files that are the student's to edit, and that they have edited
 * @param saved the files to be replaced or removed that may hold an edit
 */
record Update(
        Release from, Release to, List<String> copied, List<String> removed, List<String> kept, List<String> saved) {
    private static final String JAR = ".satlab/satlab.jar";

    static Update of(Release from, Release to) throws IOException {
        List<String> copied = new ArrayList<>();
        List<String> kept = new ArrayList<>();
        for (Manifest.Entry file : from.files().values()) {
            String path = file.path();
            if (!from.has(path) || from.mayBeEdited(path)) {
                throw new BadInput(
                        from.folder().resolve(path) + " is not as it was released; download the release again");
            }
            if (to.has(path) && to.digest(path).equals(file.digest())) {
                continue;
            }
            (file.yours() && to.mayBeEdited(path) ? kept : copied).add(path);
        }
        List<String> removed = new ArrayList<>();
        List<String> withdrawn = new ArrayList<>();
        for (Manifest.Entry file : to.files().values()) {
            if (!from.files().containsKey(file.path()) && to.has(file.path())) {
                (file.yours() ? withdrawn : removed).add(file.path());
            }
        }
        // Work on a stage that the release leaves out may call the stubs beside it.
        (edited(to, withdrawn).isEmpty() ? removed : kept).addAll(withdrawn);
        List<String> saved =
                edited(to, Stream.concat(copied.stream(), removed.stream()).toList());
        return new Update(from, to, copied, removed, kept, saved);
    }

    /** Carries it out, and returns the zip in which files were saved. If it is cut short, running it again ends it. */
    Optional<Path> apply() throws IOException {
        Optional<Path> backup = saved.isEmpty() ? Optional.empty() : Optional.of(backUp());
        if (copied.contains(JAR)) {
            replaceJar();
        }
        for (String path : copied) {
            if (!path.equals(JAR)) {
                copy(path);
            }
        }
        for (String path : removed) {
            remove(to.folder().resolve(path));
        }
        copy(Manifest.PATH);
        return backup;
    }

    private Path backUp() throws IOException {
        Path zip = Backups.next(to.folder(), "before-update-", ".zip");
        Zips backup = new Zips();
        saved.forEach(path -> backup.add(path, out -> Files.copy(to.folder().resolve(path), out)));
        Outputs.write(zip, backup);
        return zip;
    }

    /**
     * Never writes into the old jar, which a running command may still be reading. Windows does not let such a file be
     * replaced, so this comes first, while nothing has changed yet.
     */
    private void replaceJar() throws IOException {
        Path jar = to.folder().resolve(JAR);
        Path next = jar.resolveSibling("satlab.jar.new");
        try {
            Files.copy(from.folder().resolve(JAR), next, StandardCopyOption.REPLACE_EXISTING);
            try {
                Files.move(next, jar, StandardCopyOption.ATOMIC_MOVE);
            } catch (FileSystemException inUse) {
                throw new BadInput(
                        jar + " cannot be replaced. Stop satlab grade --watch, the repl and any tests that run"
                                + " in that folder, and update again; nothing was changed");
            }
        } finally {
            Files.deleteIfExists(next);
        }
    }

    private void copy(String path) throws IOException {
        Path source = from.folder().resolve(path);
        Path target = to.folder().resolve(path);
        Files.createDirectories(target.getParent());
        Outputs.write(target, out -> Files.copy(source, out));
        if (Files.isExecutable(source)) {
            target.toFile().setExecutable(true, false);
        }
    }

    private void remove(Path file) throws IOException {
        Files.delete(file);
        for (Path parent = file.getParent(); isEmpty(parent); parent = parent.getParent()) {
            Files.delete(parent);
        }
    }

    private static boolean isEmpty(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }

    private static List<String> edited(Release release, List<String> paths) throws IOException {
        List<String> edited = new ArrayList<>();
        for (String path : paths) {
            if (release.mayBeEdited(path)) {
                edited.add(path);
            }
        }
        return edited;
    }
}
