package satlab.grader.questions;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import org.apiguardian.api.API;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.collect.Collector;
import satlab.grader.compile.Checkout;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.host.Launcher;
import satlab.grader.mark.Grader;
import satlab.grader.mark.MachineFault;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Report;
import satlab.grader.source.Submission;

/** {@code satlab practice}. */
@Command(
        name = "practice",
        description = "Answer questions about your own code, as in an oral check.",
        sortOptions = false)
@API(status = API.Status.MAINTAINED)
public final class PracticeCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "SUBMISSION",
            description = "A folder, an archive or a .java file (default: this checkout).")
    private Path upload = Checkout.folder();

    @Option(
            names = "--stage",
            paramLabel = "N",
            split = ",",
            description = "Ask about this stage; repeatable (default: 1 to 3).")
    private List<Integer> stages = new ArrayList<>();

    @Option(
            names = "--exercise",
            paramLabel = "NAME",
            split = ",",
            description = "Ask about this exercise; repeatable.")
    private List<String> exercises = new ArrayList<>();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Ask an earlier run's questions again (default: new ones).")
    private long seed = new Random().nextInt(100_000);

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        // An exercise with no method has no lines to ask about, and takes the longest to mark.
        List<Exercise> chosen = Plan.select(stages, exercises).stream()
                .filter(exercise -> !exercise.methods().isEmpty())
                .toList();
        try (Grader grader = new Grader(false, warning -> err.println("satlab: " + Text.printable(warning)))) {
            Submission submission = Collector.collect(upload);
            Report report = grader.grade(submission, new Plan(chosen, Rubric.standard(), seed, false, false));
            List<Question> questions = Questions.about(grader, submission, report, "practice");
            if (questions.stream().allMatch(question -> question.kind() == Question.Kind.BY_HAND)) {
                out.println("There is nothing to ask yet: the questions are about the longer exercises, once you have"
                        + " written them. " + Launcher.command() + " grade shows what to do next.");
                return 0;
            }
            BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
            new Quiz(in, out, submission.files(), grader::probe).run(questions);
            out.println("Run it again for new questions, or with --seed " + seed + " for these.");
            return 0;
        } catch (MachineFault fault) {
            throw new BadInput(fault.getMessage());
        }
    }
}
