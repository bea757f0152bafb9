package satlab.grader.skeleton;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.revwalk.RevCommit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.testing.Solutions;

class BranchTest {
    @TempDir
    Path folder;

    private Git git;

    @BeforeEach
    void commitASolution() throws GitAPIException, IOException {
        git = Git.init().setDirectory(folder.toFile()).setInitialBranch("main").call();
        Files.writeString(folder.resolve("answer"), "42");
        git.add().addFilepattern(".").call();
        git.commit().setMessage("Solve").setSign(false).call();
    }

    @AfterEach
    void close() {
        git.close();
    }

    @Test
    void releasesBuildOnEachOtherAndOnNothingElse() throws GitAPIException, IOException {
        assertThat(release("skeleton", "one")).isTrue();
        assertThat(release("skeleton", "one")).isFalse();
        assertThat(release("skeleton", "two")).isTrue();

        assertThat(history("skeleton")).extracting(RevCommit::getFullMessage).containsExactly("two", "one");
        assertThat(git.status().call().isClean()).isTrue();
        assertThat(git.getRepository().getBranch()).isEqualTo("main");
    }

    @Test
    void aReleaseRemembersWhatItSolved() throws IOException {
        assertThat(Branch.lastSolved(folder, "skeleton")).isZero();

        Branch.commit(folder, "skeleton", Export.of(Solutions.ROOT, 2), "two solved");

        assertThat(Branch.lastSolved(folder, "skeleton")).isEqualTo(2);
    }

    @Test
    void aFreshCloneContinuesTheRemotesReleases(@TempDir Path elsewhere) throws GitAPIException, IOException {
        release("skeleton", "one");
        git.close();
        git = Git.cloneRepository()
                .setURI(folder.toString())
                .setDirectory(elsewhere.toFile())
                .call();
        folder = elsewhere;

        release("skeleton", "two");

        assertThat(history("skeleton")).extracting(RevCommit::getFullMessage).containsExactly("two", "one");
    }

    @Test
    void aBranchThatIsInUseOrHoldsTheSolutionIsRefused() throws GitAPIException {
        git.branchCreate().setName("draft").call();

        assertThatThrownBy(() -> release("main", "one")).hasMessageContaining("checked out");
        assertThatThrownBy(() -> release("draft", "one")).hasMessageContaining("not a students' version");
        assertThatThrownBy(() -> release("a..b", "one")).hasMessageContaining("name of a branch");
    }

    private boolean release(String branch, String text) throws IOException {
        return Branch.commit(folder, branch, Map.of(Export.RELEASE, text.getBytes(UTF_8)), text);
    }

    private Iterable<RevCommit> history(String branch) throws GitAPIException, IOException {
        return git.log().add(git.getRepository().resolve(branch)).call();
    }
}
