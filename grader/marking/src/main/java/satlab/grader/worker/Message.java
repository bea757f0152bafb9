package satlab.grader.worker;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import satlab.grader.source.SourceFile;

/** What passes between the grader and a worker. Each request has one reply, except {@link Load}, which has none. */
sealed interface Message extends Serializable {
    /** Asks for the stage files up to a stage to be compiled. */
    record Compile(List<SourceFile> files, int lastStage) implements Message {}

    /** Names the classes that later runs are to use. */
    record Load(Map<String, byte[]> classes) implements Message {}

    /** Asks for an exercise's tests, with the model answer standing in for the exercises in {@code replaced}. */
    record Run(String exercise, long seed, boolean hidden, List<String> replaced) implements Message {}

    /** Asks why an earlier {@link Run} failed. {@code faulty} has the other exercises that are known to fail. */
    record Explain(String exercise, Set<String> faulty) implements Message {}

    /** Asks where the steps of the last {@link Run} went. */
    record Weigh(String exercise) implements Message {}

    /** Asks for a {@link Probe} of that package to be run. */
    @SuppressWarnings("ArrayRecordComponent") // Messages are never compared.
    record Inquire(String packageName, byte[] probe) implements Message {}

    /** Answers {@link Inquire}, {@link Explain} and {@link Weigh}. {@code spoilt} is as for {@link Ran}. */
    record Found(Serializable answer, boolean spoilt) implements Message {}

    /** Answers {@link Compile}. */
    record Built(Build build) implements Message {}

    /**
     * Answers {@link Run}.
     *
     * @param spoilt whether the worker is stuck, or came near the end of its stack or heap
     */
    record Ran(Outcome outcome, boolean spoilt) implements Message {}

    /** Answers a request that brought the worker down. It ends after this. */
    record Crashed(String why) implements Message {}
}
