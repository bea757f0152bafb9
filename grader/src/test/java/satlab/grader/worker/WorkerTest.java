package satlab.grader.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.formats.BadInput;
import satlab.grader.verdict.Status;
import satlab.testing.Solutions;

class WorkerTest {
    private static final String UNJAILED = "while [ \"$1\" != --chdir ]; do shift; done; shift 2; exec \"$@\"";

    private final List<String> warnings = new ArrayList<>();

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
    void aWorkerThatIsKilledTwiceGivesNoOutcomeAndTheNextOneWorks(@TempDir Path folder) throws IOException {
        Path armed = folder.resolve("armed");
        List<ProcessHandle> before = ProcessHandle.current().children().toList();
        try (Worker worker = worker(folder, "test -e " + armed + " && kill -9 $$\n" + UNJAILED, false)) {
            Build build = worker.compile(List.of(), 1);
            Files.createFile(armed);
            killNewProcess(before);

            assertThatThrownBy(() -> worker.run(build, "complement", 1, true, List.of()))
                    .isInstanceOf(WorkerLost.class)
                    .hasMessageContainingAll("killed", "signal 9", "twice", "complement");
            assertThatThrownBy(() -> worker.compile(List.of(), 1)).isInstanceOf(WorkerLost.class);
            Files.delete(armed);
            assertThat(worker.run(build, "complement", 1, true, List.of()).status())
                    .isEqualTo(Status.TODO);
            assertThat(warnings).isEmpty();
        }
    }

    @Test
    void codeThatBringsTheWorkerDownByItselfIsStillMarked() {
        Build unloadable = new Build(Map.of("satlab.formula.Formula", new byte[1]), List.of(), Map.of());
        try (Worker worker = new Worker()) {
            Outcome outcome = worker.run(unloadable, "complement", 1, true, List.of());

            assertThat(outcome.share()).isZero();
            assertThat(outcome.failure().why()).startsWith("this code brought the worker down twice");
        }
    }

    @Test
    void aBubblewrapThatDoesNotStartIsAWarningOrARefusal(@TempDir Path folder) throws IOException {
        String failing = "echo 'bwrap: No permissions to create a namespace' >&2; exit 1";
        try (Worker worker = worker(folder, failing, false)) {
            assertThat(worker.layers()).contains("worker").doesNotContain("bubblewrap");
        }

        assertThat(warnings).singleElement().asString().endsWith("bwrap: No permissions to create a namespace");
        assertThatThrownBy(() -> worker(folder, failing, true))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("No permissions");
        assertThatThrownBy(() -> new Jail(Optional.empty(), true, warnings::add))
                .isInstanceOf(BadInput.class);
    }

    @ParameterizedTest
    @CsvSource({"exec sleep 600, 600000, 50, STARVED", "while :; do :; done, 50, 600000, OVERDUE"})
    void onlyProcessorTimeIsHeldAgainstAWorker(String script, long limit, long idle, Vigil.Finding finding)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder("sh", "-c", script).start();
        Vigil vigil = new Vigil(process, Duration.ofMillis(limit), Duration.ofMillis(idle));
        try {
            for (int look = 0; look < 1000 && !process.waitFor(20, TimeUnit.MILLISECONDS); look++) {
                vigil.run();
            }
        } finally {
            process.destroyForcibly();
        }

        assertThat(vigil.finding()).isEqualTo(finding);
    }

    @Test
    void aWorkerInheritsNoEnvironment() {
        assertThat(WorkerCommand.of(Optional.empty(), false).environment().keySet())
                .isSubsetOf("LC_ALL");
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

    /** Starts a worker with a script in the place of bubblewrap. */
    private Worker worker(Path folder, String script, boolean required) throws IOException {
        Path program = Files.writeString(folder.resolve("bwrap"), "#!/bin/sh\n" + script + "\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        return new Worker(new Jail(Optional.of(program), required, warnings::add));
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
        ProcessBuilder builder = WorkerCommand.of(WorkerCommand.bubblewrap(), false);
        List<String> command = builder.command();
        command.subList(command.indexOf("--chdir") + 2, command.size()).clear();
        command.addAll(List.of("/usr/bin/env", "sh", "-c", script));
        return builder.start().waitFor();
    }
}
