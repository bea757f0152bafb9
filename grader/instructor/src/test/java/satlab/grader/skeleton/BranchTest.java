package satlab.grader.skeleton;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.transport.URIish;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.update.Manifest;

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
    void aReleaseRemembersItsStagesAndWhatItSolved() throws IOException {
        assertThat(lastScope()).isEmpty();

        commit("skeleton", Map.of(Manifest.PATH, "5c1f\npom.xml\n", ".satlab/solved", "2\n"), "first format");
        assertThat(lastScope()).contains(new Scope(List.of(1, 2, 3, 4, 5, 6), 2));

        release("skeleton", new Manifest(List.of(1, 2), 1, List.of()).text());
        assertThat(lastScope()).contains(new Scope(List.of(1, 2), 1));
    }

    @Test
    void aReleaseThatOnlyTheStudentsRepositoryHasIsNotPassedOver(@TempDir Path students) throws Exception {
        Git.init().setBare(true).setDirectory(students.toFile()).call().close();
        git.remoteAdd()
                .setName("students")
                .setUri(new URIish(students.toString()))
                .call();
        release("skeleton", "one");
        git.push()
                .setRemote(students.toString())
                .add("refs/heads/skeleton:refs/heads/main")
                .call();
        git.branchDelete().setBranchNames("skeleton").setForce(true).call();

        assertThatThrownBy(() -> release("skeleton", "two")).hasMessageContaining("git fetch students main:skeleton");
        git.fetch().setRemote("students").call();
        assertThatThrownBy(() -> release("skeleton", "two")).hasMessageContaining("git fetch students main:skeleton");
        try (Branch nextYear = Branch.open(folder, "next-year", true)) {
            assertThat(nextYear.lastScope()).isEmpty();
        }

        git.fetch()
                .setRemote("students")
                .setRefSpecs("refs/heads/main:refs/heads/skeleton")
                .call();
        release("skeleton", "two");
        assertThat(history("skeleton")).extracting(RevCommit::getFullMessage).containsExactly("two", "one");
    }

    @Test
    void aSha256RepositoryIsRefused() throws IOException {
        git.getRepository().getConfig().setString("extensions", null, "objectformat", "sha256");
        git.getRepository().getConfig().save();

        assertThatThrownBy(() -> release("skeleton", "one")).hasMessageContainingAll("sha256", "--out");
        assertThat(git.getRepository().resolve("skeleton")).isNull();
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
        return commit(branch, Map.of(Manifest.PATH, text), text);
    }

    private boolean commit(String name, Map<String, String> texts, String message) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        texts.forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
        try (Branch branch = Branch.open(folder, name, false)) {
            return branch.commit(files, message);
        }
    }

    private Optional<Scope> lastScope() throws IOException {
        try (Branch branch = Branch.open(folder, "skeleton", false)) {
            return branch.lastScope();
        }
    }

    private Iterable<RevCommit> history(String branch) throws GitAPIException, IOException {
        return git.log().add(git.getRepository().resolve(branch)).call();
    }
}
