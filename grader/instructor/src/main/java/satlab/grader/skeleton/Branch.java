package satlab.grader.skeleton;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

/** Commits the students' version to a branch that shares no history with the solution. No work tree is touched. */
final class Branch {
    private final Repository repository;
    private final String name;
    private final String ref;

    private Branch(Repository repository, String name) {
        this.repository = repository;
        this.name = name;
        this.ref = Constants.R_HEADS + name;
    }

    /** Returns whether there was anything new to commit. */
    static boolean commit(Path checkout, String name, Map<String, byte[]> files, String message) throws IOException {
        try (Repository repository = open(checkout, name)) {
            return new Branch(repository, name).commit(files, message);
        }
    }

    /** Returns the last solved stage of the branch's latest release, or 0. */
    static int lastSolved(Path checkout, String name) throws IOException {
        try (Repository repository = open(checkout, name)) {
            Branch branch = new Branch(repository, name);
            branch.refuseIfCheckedOut();
            Optional<RevCommit> last = branch.lastRelease(repository.exactRef(branch.ref));
            ObjectId file =
                    last.isEmpty() ? null : repository.resolve(last.get().name() + ":" + Export.SOLVED);
            String number = file == null ? "" : new String(repository.open(file).getBytes(), UTF_8).strip();
            return number.matches("\\d{1,3}") ? Integer.parseInt(number) : 0;
        }
    }

    private static Repository open(Path checkout, String name) throws IOException {
        if (!Repository.isValidRefName(Constants.R_HEADS + name) || name.equals(Constants.HEAD)) {
            throw new BadInput("\"" + name + "\" cannot be the name of a branch");
        }
        if (!Files.exists(checkout.resolve(Constants.DOT_GIT))) {
            throw new BadInput(checkout + " is not a git repository; use --out DIR");
        }
        // Otherwise JGit first spends seconds measuring the file system's clock.
        FS.FileStoreAttributes.setBackground(true);
        return new FileRepositoryBuilder().setWorkTree(checkout.toFile()).build();
    }

    private boolean commit(Map<String, byte[]> files, String message) throws IOException {
        refuseIfCheckedOut();
        Ref local = repository.exactRef(ref);
        Optional<RevCommit> parent = lastRelease(local);
        try (ObjectInserter objects = repository.newObjectInserter()) {
            ObjectId tree = tree(files, objects);
            boolean changed = parent.isEmpty() || !parent.get().getTree().equals(tree);
            CommitBuilder commit = new CommitBuilder();
            commit.setTreeId(tree);
            parent.ifPresent(commit::setParentId);
            commit.setAuthor(new PersonIdent(repository));
            commit.setCommitter(commit.getAuthor());
            commit.setMessage(message);
            RefUpdate update = repository.updateRef(ref);
            update.setExpectedOldObjectId(local == null ? ObjectId.zeroId() : local.getObjectId());
            update.setNewObjectId(changed ? objects.insert(commit) : parent.get());
            objects.flush();
            RefUpdate.Result result = update.update();
            if (!List.of(RefUpdate.Result.NEW, RefUpdate.Result.FAST_FORWARD, RefUpdate.Result.NO_CHANGE)
                    .contains(result)) {
                throw new BadInput("git would not move the branch " + name + ": " + result);
            }
            return changed;
        }
    }

    /** In a fresh clone the last release is only on the remote, and students can merge only what builds on it. */
    private Optional<RevCommit> lastRelease(Ref local) throws IOException {
        Ref tip = local != null ? local : repository.exactRef(Constants.R_REMOTES + "origin/" + name);
        if (tip == null) {
            return Optional.empty();
        }
        RevCommit commit = repository.parseCommit(tip.getObjectId());
        try (TreeWalk marker = TreeWalk.forPath(repository, Export.RELEASE, commit.getTree())) {
            if (marker == null) {
                throw new BadInput("the branch " + name + " is not a students' version, and its history may hold"
                        + " the solution; choose another name");
            }
        }
        return Optional.of(commit);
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
