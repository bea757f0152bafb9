package satlab.grader.skeleton;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.util.FS;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.course.Rubric;
import satlab.grader.update.Manifest;

/** Commits the students' version to a branch that shares no history with the solution. No work tree is touched. */
final class Branch implements AutoCloseable {
    /** Where the first format of a release kept its last solved stage. */
    private static final String SOLVED = ".satlab/solved";

    private final Repository repository;
    private final String name;
    private final String ref;
    private final Ref local;
    private final Optional<RevCommit> last;

    private Branch(Repository repository, String name, boolean fresh) throws IOException {
        this.repository = repository;
        this.name = name;
        this.ref = Constants.R_HEADS + name;
        refuseIfCheckedOut();
        this.local = repository.exactRef(ref);
        this.last = new LastRelease(repository, name).find(fresh);
    }

    /** Opens a branch, which need not exist yet. With {@code fresh}, releases on other branches are passed over. */
    static Branch open(Path checkout, String name, boolean fresh) throws IOException {
        if (!Repository.isValidRefName(Constants.R_HEADS + name) || name.equals(Constants.HEAD)) {
            throw new BadInput("\"" + name + "\" cannot be the name of a branch");
        }
        if (!Files.exists(checkout.resolve(Constants.DOT_GIT))) {
            throw new BadInput(checkout + " is not a git repository; use --out DIR");
        }
        // Otherwise JGit first spends seconds measuring the file system's clock.
        FS.FileStoreAttributes.setBackground(true);
        Repository repository =
                new FileRepositoryBuilder().setWorkTree(checkout.toFile()).build();
        try {
            for (String extension : List.of("objectFormat", "compatObjectFormat")) {
                String hash = repository.getConfig().getString("extensions", null, extension);
                if (hash != null && !hash.equalsIgnoreCase("sha1")) {
                    throw new BadInput("this repository uses " + hash + ", and --branch can write only to one that uses"
                            + " sha1; use --out DIR, and commit that folder in the students' repository");
                }
            }
            return new Branch(repository, name, fresh);
        } catch (IOException | RuntimeException e) {
            repository.close();
            throw e;
        }
    }

    /** Returns what the last release handed out, if there was one. */
    Optional<Scope> lastScope() throws IOException {
        Map<String, byte[]> files = lastFiles(path -> path.equals(Manifest.PATH) || path.equals(SOLVED));
        if (files.isEmpty()) {
            return Optional.empty();
        }
        String solved = Text.decode(files.getOrDefault(SOLVED, new byte[0])).strip();
        return Manifest.parse(Text.decode(files.get(Manifest.PATH)))
                .map(manifest -> new Scope(manifest.stages(), manifest.solved()))
                .or(() -> Optional.of(new Scope(
                        Scope.everything(Rubric.standard()).stages(),
                        solved.matches("\\d{1,3}") ? Integer.parseInt(solved) : 0)));
    }

    /** Returns some files of the last release, by path. */
    Map<String, byte[]> lastFiles(Predicate<String> wanted) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        if (last.isPresent()) {
            try (TreeWalk walk = new TreeWalk(repository)) {
                walk.addTree(last.get().getTree());
                walk.setRecursive(true);
                while (walk.next()) {
                    if (wanted.test(walk.getPathString())) {
                        files.put(
                                walk.getPathString(),
                                repository.open(walk.getObjectId(0)).getBytes());
                    }
                }
            }
        }
        return files;
    }

    @Override
    public void close() {
        repository.close();
    }

    /** Returns whether there was anything new to commit. */
    boolean commit(Map<String, byte[]> files, String message) throws IOException {
        try (ObjectInserter objects = repository.newObjectInserter()) {
            ObjectId tree = tree(files, objects);
            boolean changed = last.isEmpty() || !last.get().getTree().equals(tree);
            CommitBuilder commit = new CommitBuilder();
            commit.setTreeId(tree);
            last.ifPresent(commit::setParentId);
            commit.setAuthor(new PersonIdent(repository));
            commit.setCommitter(commit.getAuthor());
            commit.setMessage(message);
            RefUpdate update = repository.updateRef(ref);
            update.setExpectedOldObjectId(local == null ? ObjectId.zeroId() : local.getObjectId());
            update.setNewObjectId(changed ? objects.insert(commit) : last.get());
            objects.flush();
            RefUpdate.Result result = update.update();
            if (!List.of(RefUpdate.Result.NEW, RefUpdate.Result.FAST_FORWARD, RefUpdate.Result.NO_CHANGE)
                    .contains(result)) {
                throw new BadInput("git would not move the branch " + name + ": " + result);
            }
            return changed;
        }
    }

    private void refuseIfCheckedOut() throws IOException {
        List<File> heads = new ArrayList<>(List.of(repository.getCommonDirectory()));
        File[] linked = new File(repository.getCommonDirectory(), "worktrees").listFiles();
        heads.addAll(linked == null ? List.of() : List.of(linked));
        for (File folder : heads) {
            Path head = folder.toPath().resolve(Constants.HEAD);
            if (Files.exists(head) && Files.readString(head).strip().equals("ref: " + ref)) {
                throw new BadInput("the branch " + name + " is checked out; choose another name, or switch away");
            }
        }
    }

    private static ObjectId tree(Map<String, byte[]> files, ObjectInserter objects) throws IOException {
        DirCache index = DirCache.newInCore();
        DirCacheBuilder builder = index.builder();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            DirCacheEntry entry = new DirCacheEntry(file.getKey());
            entry.setFileMode(file.getKey().equals(Export.LAUNCHER) ? FileMode.EXECUTABLE_FILE : FileMode.REGULAR_FILE);
            entry.setObjectId(objects.insert(Constants.OBJ_BLOB, file.getValue()));
            builder.add(entry);
        }
        builder.finish();
        return index.writeTree(objects);
    }
}
