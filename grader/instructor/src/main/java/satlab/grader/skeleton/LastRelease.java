package satlab.grader.skeleton;

import java.io.IOException;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.errors.NotSupportedException;
import org.eclipse.jgit.errors.TransportException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.transport.FetchConnection;
import org.eclipse.jgit.transport.Transport;
import org.eclipse.jgit.treewalk.TreeWalk;
import satlab.formats.BadInput;
import satlab.grader.update.Manifest;

/**
 * Finds the release that a new one must build on, since students can merge nothing else. In a fresh clone it is only
 * on a remote: under the branch's own name, or as the main branch of the students' repository.
 */
record LastRelease(Repository repository, String branch) {
    private static final List<String> PUBLISHED_AS = List.of("main", "master");
    private static final int TIMEOUT_SECONDS = 5;

    Optional<RevCommit> find(boolean fresh) throws IOException {
        RevCommit last = commit(Constants.R_HEADS + branch).orElse(null);
        for (String remote : repository.getRemoteNames()) {
            Optional<RevCommit> theirs = commit(Constants.R_REMOTES + remote + "/" + branch);
            if (theirs.isPresent() && (last == null || (isRelease(theirs.get()) && isBefore(last, theirs.get())))) {
                last = theirs.get();
            }
        }
        if (last != null && !isRelease(last)) {
            throw new BadInput("the branch " + branch + " is not a students' version, and its history may hold"
                    + " the solution; choose another name");
        }
        for (String remote : fresh ? List.<String>of() : repository.getRemoteNames()) {
            refuseToPassOver(remote, last);
        }
        return Optional.ofNullable(last);
    }

    /** It is not taken silently: it may be another year's, with its stages solved. */
    private void refuseToPassOver(String remote, RevCommit last) throws IOException {
        for (String name : PUBLISHED_AS) {
            Optional<RevCommit> theirs = commit(Constants.R_REMOTES + remote + "/" + name);
            boolean ahead = theirs.isPresent()
                    ? isRelease(theirs.get()) && (last == null || isBefore(last, theirs.get()))
                    : last == null && !remote.equals(Constants.DEFAULT_REMOTE_NAME) && hasUnfetched(remote, name);
            if (ahead) {
                throw new BadInput("the remote " + remote + " has " + (theirs.isPresent() ? "a release" : "commits")
                        + " that the branch " + branch + " lacks. To continue from there, run: git fetch " + remote
                        + " " + name + ":" + branch + ", and release again. To pass over it, add --fresh");
            }
        }
    }

    /** A remote that cannot be asked without a login counts as empty. */
    private boolean hasUnfetched(String remote, String name) throws IOException {
        try (Transport transport = Transport.open(repository, remote)) {
            transport.setTimeout(TIMEOUT_SECONDS);
            try (FetchConnection connection = transport.openFetch()) {
                Ref tip = connection.getRef(Constants.R_HEADS + name);
                return tip != null
                        && (!repository.getObjectDatabase().has(tip.getObjectId())
                                || isRelease(repository.parseCommit(tip.getObjectId())));
            }
        } catch (TransportException | NotSupportedException | URISyntaxException unreachable) {
            return false;
        }
    }

    private Optional<RevCommit> commit(String name) throws IOException {
        Ref ref = repository.exactRef(name);
        return ref == null ? Optional.empty() : Optional.of(repository.parseCommit(ref.getObjectId()));
    }

    private boolean isRelease(RevCommit commit) throws IOException {
        try (TreeWalk marker = TreeWalk.forPath(repository, Manifest.PATH, commit.getTree())) {
            return marker != null;
        }
    }

    private boolean isBefore(RevCommit earlier, RevCommit later) throws IOException {
        try (RevWalk walk = new RevWalk(repository)) {
            return !earlier.equals(later) && walk.isMergedInto(walk.parseCommit(earlier), walk.parseCommit(later));
        }
    }
}
