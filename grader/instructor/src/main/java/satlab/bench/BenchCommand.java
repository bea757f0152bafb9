package satlab.bench;

import org.apiguardian.api.API;
import picocli.CommandLine.Command;

/** {@code satlab bench}: the parent of the benchmarks. */
@Command(
        name = "bench",
        description = "Measures satlab beside its peers. Run it on an idle machine.",
        subcommands = {SolversCommand.class, GradeBench.class, ClassBench.class, RerunBench.class, ReviewBench.class})
@API(status = API.Status.MAINTAINED)
public final class BenchCommand {}
