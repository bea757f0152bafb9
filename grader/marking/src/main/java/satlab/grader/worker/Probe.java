package satlab.grader.worker;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import satlab.grader.source.SourceFile;

/**
 * Work other than marking that is sent to a worker, to run submitted code inside its containment. There its package is
 * loaded again, so that it sees the same Vavr and given types as the submission. It calls the submission through the
 * {@code Meter}, as a suite does.
 *
 * @param <R> its answer, made of the grader's and the JDK's types only
 */
@API(status = API.Status.MAINTAINED)
public interface Probe<R extends Serializable> extends Serializable {
    /** Runs in the worker. */
    R run(Compiler compiler);

    /** The worker's compiler and sandbox. */
    interface Compiler {
        /** Compiles the stages up to one as marking does. Each loader has its own guarded, metered classes. */
        Supplier<ClassLoader> compile(List<SourceFile> files, int lastStage);

        /** Loads the classes of a {@link Build} in the same way. */
        default Supplier<ClassLoader> load(Map<String, byte[]> classes) {
            throw new UnsupportedOperationException("only a worker can load a build");
        }
    }
}
