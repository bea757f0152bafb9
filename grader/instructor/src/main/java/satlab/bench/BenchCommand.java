package satlab.bench;

import picocli.CommandLine.Command;

/** {@code satlab bench}: the parent of the benchmarks. */
@Command(
        name = "bench",
        description = "Measures satlab beside its peers. Run it on an idle machine.",
        subcommands = {SolversCommand.class, GradeBench.class, ClassBench.class, RerunBench.class, ReviewBench.class})
public final class BenchCommand {}
