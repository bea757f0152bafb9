package satlab.grader.classroom;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import satlab.grader.classroom.adjust.Lateness;
import satlab.grader.classroom.folder.StoredRun;
import satlab.grader.classroom.upload.Digest;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.course.Stage;
import satlab.grader.host.Version;
import satlab.grader.mark.Plan;

/**
 * How a folder of marks was made, as {@code run.json}. It has no time and no path of the machine, so equal runs give
 * equal folders.
 *
 * @param grader the digest of the grader's code, which tells two builds of one version apart
 * @param commit of the checkout in which the grader was built; empty if that is unknown
 * @param deadline its name in the course file; empty for a run with flags alone
 * @param policy a checksum of that deadline's terms and sheets
 * @param late what lateness cost; empty if there was no deadline
 * @param flags those that do not decide the automatic mark; a file is given by its name
 * @param appeal the arguments with which {@code satlab}, run in this folder, marks one upload as this run did
 */
record RunRecord(
        int format,
        String version,
        String grader,
        String source,
        long seed,
        boolean hidden,
        boolean carryForward,
        List<String> exercises,
        String rubric,
        Map<String, String> flags,
        String appeal,
        String commit,
        String deadline,
        String policy,
        Map<String, Object> late) {
    static final String FILE = StoredRun.FILE;
    static final String RUBRIC = "run-rubric.yaml";

    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final List<String> CHANGE_MARKS = List.of("--adjustments", "--late-penalty", "--roster", "--manual");

    static RunRecord of(Plan plan, String source, Setup setup, String policy) throws IOException {
        List<Integer> whole = Catalogue.stages().stream()
                .filter(plan::hasAll)
                .map(Stage::number)
                .toList();
        List<String> single = plan.exercises().stream()
                .filter(exercise -> !whole.contains(exercise.stage()))
                .map(Exercise::name)
                .toList();
        String appeal = "grade UPLOAD --seed " + plan.seed() + " --rubric " + RUBRIC
                + (whole.isEmpty() ? "" : " --stage " + join(whole, ","))
                + (single.isEmpty() ? "" : " --exercise " + join(single, ","))
                + (plan.hidden() ? "" : " --public")
                + (plan.carryForward() ? " --carry-forward" : "");
        return new RunRecord(
                1,
                Version.number(),
                Digest.ofGrader(),
                source,
                plan.seed(),
                plan.hidden(),
                plan.carryForward(),
                plan.exercises().stream().map(Exercise::name).toList(),
                RUBRIC,
                setup.flags(),
                appeal,
                Commit.id(),
                setup.name(),
                policy,
                late(setup.lateness()));
    }

    private static Map<String, Object> late(Lateness lateness) {
        Map<String, Object> terms = new LinkedHashMap<>();
        if (lateness.hasDeadline()) {
            terms.put("penalty", lateness.policy().penalty());
            terms.put("graceSeconds", lateness.policy().grace().toSeconds());
            terms.put("cap", lateness.policy().cap());
            terms.put("freeDays", lateness.policy().freeDays());
        }
        return terms;
    }

    /** Leaving a flag out by mistake would quietly undo every hand-made change. */
    void warnOfDroppedFlags(StoredRun before, Consumer<String> warn) {
        CHANGE_MARKS.stream()
                .filter(flag -> before.flags().containsKey(flag) && !flags.containsKey(flag))
                .forEach(flag -> warn.accept("the last run had " + flag + " "
                        + before.flags().get(flag)
                        + " and this one has not, so the marks now lack what it did;"
                        + " give it again if that is a mistake"));
        before.seed()
                .filter(last -> last != seed)
                .ifPresent(last -> warn.accept("the last run had --seed " + last + " and this one has " + seed
                        + ", so the hidden cases differ; give the old seed again if that is a mistake"));
    }

    String json() throws IOException {
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        Separators colons = Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
        return MAPPER.writer(new DefaultPrettyPrinter(colons).withObjectIndenter(lines))
                        .writeValueAsString(this)
                + "\n";
    }

    /** Spells out every term that applied, since a copy given as {@code --rubric} may leave some to the standard. */
    static String yaml(Rubric rubric) {
        return "# The terms by which this folder was marked.\n" + rubric.yaml();
    }

    private static String join(List<?> items, String between) {
        return items.stream().map(Object::toString).collect(Collectors.joining(between));
    }
}
