package satlab.grader.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.verdict.Status;
import satlab.testing.Solutions;

class WorkerTest {
    @Test
    void aWorkerThatIsKilledFromOutsideCostsNothing() {
        List<ProcessHandle> before = ProcessHandle.current().children().toList();
        try (Worker worker = new Worker()) {
            assertThat(worker.layers()).contains("worker");
            killNewProcess(before);
            Build build = worker.compile(Solutions.model().submission("").files(), 1);
            killNewProcess(before);

            assertThat(build.notes()).isEmpty();
            assertThat(worker.run(build, "complement", 1, true, List.of()).status())
                    .isEqualTo(Status.PASSED);
        }
        assertThat(ProcessHandle.current().children()).isSubsetOf(before);
    }

    @Test
    void aWorkerInheritsNoEnvironment() {
        assertThat(WorkerCommand.of(Optional.empty()).environment().keySet()).isSubsetOf("LC_ALL");
    }

    /** The allowlist keeps Java from trying, so a shell stands in for the worker here. */
    @Test
    void bubblewrapHidesFilesAndAllowsNoWriting(@TempDir Path folder) throws IOException, InterruptedException {
        try (Worker worker = new Worker()) {
            assumeTrue(worker.layers().contains("bubblewrap"), "bubblewrap is absent, or does not work here");
        }
        Path marks = Files.writeString(folder.resolve("marks"), "");

        assertThat(jailed("test -r " + System.getProperty("java.home"))).isZero();
        assertThat(jailed("test -e " + marks)).isNotZero();
        assertThat(jailed("echo > /written")).isNotZero();
        assertThat(jailed("test $(grep -c : /proc/net/dev) = 1")).isZero();
    }

    private static void killNewProcess(List<ProcessHandle> before) {
        List<ProcessHandle> own = ProcessHandle.current()
                .children()
                .filter(child -> !before.contains(child))
                .toList();
        assertThat(own).hasSize(1);
        List<ProcessHandle> inside = own.get(0).descendants().toList();
        inside.forEach(ProcessHandle::destroyForcibly);
        own.get(0).destroyForcibly();
    }

    private static int jailed(String script) throws IOException, InterruptedException {
        ProcessBuilder builder = WorkerCommand.of(WorkerCommand.bubblewrap());
        List<String> command = builder.command();
        command.subList(command.indexOf("--chdir") + 2, command.size()).clear();
        command.addAll(List.of("/usr/bin/env", "sh", "-c", script));
        return builder.start().waitFor();
    }
}
