package satlab.grader.check;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.apiguardian.api.API;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.formats.Outputs;
import satlab.grader.compile.SubmissionCompiler;
import satlab.grader.course.Catalogue;
import satlab.grader.course.CourseFile;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.course.StageFile;
import satlab.grader.host.Stacks;
import satlab.grader.mark.Grader;
import satlab.grader.mark.MachineFault;
import satlab.grader.mark.ModelSteps;
import satlab.grader.skeleton.Generated;

/** {@code satlab check}. */
@Command(
        name = "check",
        description = "Say what is wrong with the exercises, rubric, course file and handout.",
        sortOptions = false)
@API(status = API.Status.INTERNAL)
public final class CheckCommand implements Callable<Integer> {
    private static final String FIX = "; run ./satlab check --fix";
    private static final String STEPS = "grader/suites/src/main/resources/" + ModelSteps.PATH;

    @Option(names = "--fix", description = "Also rewrite the generated parts of the checkout.")
    private boolean fix;

    @Option(names = "--course", paramLabel = "FILE", description = "Check this course file (default: course.yaml).")
    private Path courseFile;

    @Spec
    private CommandSpec spec;

    private Findings findings;
    private Generated course;

    @Override
    public Integer call() throws IOException {
        SubmissionCompiler.requireJdk();
        findings = new Findings(spec.commandLine().getOut());
        if (findings.attempt(() -> course = new Generated(courseFile))) {
            try (Grader grader = new Grader()) {
                check(grader);
            } catch (MachineFault fault) {
                throw new BadInput(fault.getMessage());
            }
        }
        int count = findings.count();
        findings.tell(
                count == 0
                        ? "The course is in order: "
                                + course.rubric().exercises().size() + " exercises are set."
                        : count + (count == 1 ? " problem." : " problems."));
        return count == 0 ? 0 : 1;
    }

    private void check(Grader grader) throws IOException {
        // First, since rewriting a file moves the lines that the other findings name.
        findings.attempt(this::checkGenerated);
        checkDeadlines();
        List<Exercise> sound = new ArrayList<>();
        Contracts contracts = new Contracts(course, findings);
        for (Exercise exercise : course.rubric().exercises()) {
            if (findings.attempt(() -> contracts.check(exercise))) {
                sound.add(exercise);
            }
        }
        contracts.checkHandout(sound);
        contracts.checkExamplePoints(sound);
        // This JVM would only wait while the worker marks.
        FutureTask<Map<StageFile, String>> release = new FutureTask<>(course::release);
        new Thread(null, release, "release", Stacks.DEEP_BYTES).start();
        Trials trials = new Trials(course, grader, sound, findings);
        Map<String, Long> steps = trials.model();
        trials.constants();
        findings.attempt(() -> {
            trials.stubs(await(release));
            course.given()
                    .forEach(exercise -> findings.tell("note: " + exercise.name()
                            + " is skipped, but the course needs it, so students get it solved"));
        });
        checkSteps(steps);
    }

    private static <T> T await(Future<T> task) throws IOException {
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw e.getCause() instanceof BadInput refused ? refused : new IllegalStateException(e.getCause());
        }
    }

    private void checkDeadlines() throws IOException {
        for (CourseFile.Deadline deadline : course.course().deadlines()) {
            String file = course.course().file().orElseThrow().toString();
            findings.attempt(() -> {
                Rubric rubric = deadline.rubric()
                        .map(own -> Rubric.read(own, warning -> findings.tell("note: " + warning)))
                        .orElse(course.rubric());
                for (String name : deadline.exercises()) {
                    if (!rubric.sets(Catalogue.exercise(name))) {
                        findings.add(
                                file,
                                0,
                                deadline.name() + " asks for " + name
                                        + ", which the rubric skips; take it out of the deadline, or set it");
                    }
                }
                for (int stage : deadline.stages()) {
                    if (rubric.exercises(Catalogue.stage(stage)).isEmpty()) {
                        findings.add(
                                file,
                                0,
                                deadline.name() + " asks for stage " + stage
                                        + ", of which the rubric sets nothing; take it out of the deadline");
                    }
                }
            });
        }
    }

    private void checkGenerated() throws IOException {
        for (Map.Entry<String, String> file : course.files().entrySet()) {
            List<String> old = course.read(file.getKey()).lines().toList();
            List<String> wanted = file.getValue().lines().toList();
            int same = 0;
            while (same < Math.min(old.size(), wanted.size()) && old.get(same).equals(wanted.get(same))) {
                same++;
            }
            if (fix && !old.equals(wanted)) {
                rewrite(file.getKey(), file.getValue());
            } else if (!old.equals(wanted)) {
                findings.add(
                        file.getKey(),
                        same + 1L,
                        "this does not follow the rubric, the course file or the Javadoc" + FIX);
            }
        }
    }

    /** The JDK's own collections call back a little differently from version to version, so 2% either way will do. */
    private void checkSteps(Map<String, Long> measured) throws IOException {
        List<String> stale = measured.keySet().stream()
                .filter(name -> Math.abs(ModelSteps.of(Catalogue.exercise(name)) - measured.get(name)) * 50
                        > measured.get(name))
                .toList();
        if (!stale.isEmpty() && !fix) {
            findings.add(STEPS, 0, "the model answer's steps are not on record for " + String.join(", ", stale) + FIX);
        } else if (!stale.isEmpty()) {
            Map<String, Long> steps = new LinkedHashMap<>();
            for (Exercise exercise : Catalogue.exercises()) {
                steps.put(
                        exercise.name(),
                        stale.contains(exercise.name()) ? measured.get(exercise.name()) : ModelSteps.of(exercise));
            }
            steps.values().removeIf(count -> count == 0);
            rewrite(STEPS, ModelSteps.text(steps));
        }
    }

    private void rewrite(String path, String text) throws IOException {
        Outputs.write(course.checkout().resolve(path), text);
        findings.tell("Rewrote " + path);
    }
}
