package satlab.tools.logic;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apiguardian.api.API;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import satlab.formats.BadInput;
import satlab.logic.Atoms;
import satlab.logic.Prop;
import satlab.tools.course.Course;
import satlab.tools.course.Released;

/** The options of {@code satlab logic}. */
@Command(
        description = "Answer a question about formulas such as \"p & (p ==> q) ==> q\".",
        footer = {
            "%nQuestions:",
            "  valid F            Is F always true? If not, a counterexample.",
            "  sat F              Can F be true? If so, a model.",
            "  equivalent F G     Do F and G always agree? If not, where they differ.",
            "  cnf F              F as clauses in DIMACS, with its atoms and counts.",
            "  polarities F [G]   Where G occurs in F, and with which polarity.",
            "                     Without G, the same for each atom.",
            "%nConnectives, tightest first: ~ & | ==> <==> (or ! -> <->).",
            "Exit code: 0 yes, 1 no, 2 a fault."
        })
@API(status = API.Status.MAINTAINED)
public final class LogicCommand implements Callable<Integer> {
    private static final List<String> QUESTIONS = List.of("valid", "sat", "equivalent", "cnf", "polarities");

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "QUESTION", description = "valid, sat, equivalent, cnf or polarities.")
    private String question;

    @Parameters(index = "1..*", paramLabel = "FORMULA", description = "Quote each formula for the shell.")
    private List<String> texts = new ArrayList<>();

    @Option(
            names = "--file",
            paramLabel = "FILE",
            description = "Read a formula from a file; - is standard input. Files come before arguments.")
    private List<Path> files = new ArrayList<>();

    @Override
    public Integer call() throws Exception {
        Released.require(4, "logic");
        if (!QUESTIONS.contains(question)) {
            throw new BadInput("\"" + question + "\" is not a question; ask " + String.join(", ", QUESTIONS));
        }
        int count = files.size() + texts.size();
        boolean two = question.equals("equivalent");
        boolean optionalSecond = question.equals("polarities");
        if (count != (two ? 2 : 1) && !(optionalSecond && count == 2)) {
            throw new BadInput("logic " + question + " takes " + (two ? "two formulas" : "one formula")
                    + (optionalSecond ? " or two" : "") + ", not " + count
                    + "; quote each one, or name it with --file");
        }
        return Course.run(spec, this::answer);
    }

    private int answer() throws IOException {
        Atoms atoms = new Atoms();
        List<Prop> formulas = Sources.read(files, texts, atoms);
        Prop first = formulas.get(0);
        Answers answers = new Answers(
                atoms, spec.commandLine().getOut(), spec.commandLine().getErr());
        boolean yes = true;
        switch (question) {
            case "valid" -> yes = answers.valid(first);
            case "sat" -> yes = answers.satisfiable(first);
            case "equivalent" -> yes = answers.equivalent(first, formulas.get(1));
            case "cnf" -> answers.cnf(first);
            default -> answers.polarities(formulas);
        }
        return yes ? 0 : 1;
    }
}
