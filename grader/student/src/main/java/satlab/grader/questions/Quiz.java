package satlab.grader.questions;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import satlab.formats.Text;
import satlab.grader.questions.Attempt.Reply;
import satlab.grader.questions.Attempt.Verdict;
import satlab.grader.questions.Question.Line;
import satlab.grader.questions.Question.Part;
import satlab.grader.source.SourceFile;

/** Asks questions in the terminal, and checks the answers. */
final class Quiz {
    private final BufferedReader in;
    private final PrintWriter out;
    private final List<SourceFile> files;
    private final Function<Attempt, Optional<Reply>> worker;
    private int checked;
    private int right;

    Quiz(BufferedReader in, PrintWriter out, List<SourceFile> files, Function<Attempt, Optional<Reply>> worker) {
        this.in = in;
        this.out = out;
        this.files = files;
        this.worker = worker;
    }

    /** Goes on until the questions or the input end. */
    void run(List<Question> questions) throws IOException {
        say("Work each answer out by hand, and type it as the handout would write it.");
        say("You have two tries. An empty line shows the answer, and q stops.");
        boolean going = true;
        for (int i = 0; i < questions.size() && going; i++) {
            Question question = questions.get(i);
            String where = question.code().isEmpty() ? "" : " (" + String.join(", ", question.files()) + ")\n";
            say("\n" + (i + 1) + " of " + questions.size() + ". "
                    + question.kind().title() + ": " + question.exercise() + where);
            for (Line line : question.code()) {
                out.println(Text.printable(
                        String.format("%4s %s %s", line.number(), line.role().sign(), line.text())));
            }
            say("\n" + question.setting());
            for (Part part : question.parts()) {
                going = going && ask(question, part);
            }
        }
        say("\n" + right + " of " + checked + " checked answers were right.");
    }

    /** Returns false if the student has had enough. */
    private boolean ask(Question question, Part part) throws IOException {
        say("\n" + part.ask());
        if (part.judging() instanceof Judging.ByRunning) {
            Subjects.named(question.exercise())
                    .flatMap(Subject::domain)
                    .ifPresent(domain -> say("Type the arguments, in this form: " + domain.example()));
        }
        boolean firstTry = true;
        while (true) {
            out.print("> ");
            out.flush();
            String typed = in.readLine();
            if (typed == null || typed.strip().equalsIgnoreCase("q")) {
                return false;
            }
            if (part.judging() instanceof Judging.ByEye) {
                say("Compare your answer with this.");
                break;
            }
            Reply reply = typed.isBlank() ? new Reply(Verdict.WRONG, "") : judge(question, part, typed);
            if (reply.verdict() == Verdict.UNUSABLE) {
                say(reply.why());
                continue;
            }
            if (reply.verdict() == Verdict.WRONG && !typed.isBlank() && firstTry) {
                firstTry = false;
                say(("No. " + reply.why()).strip() + " Try once more.");
                continue;
            }
            checked++;
            right += reply.verdict() == Verdict.RIGHT ? 1 : 0;
            say(((reply.verdict() == Verdict.RIGHT ? "Right. " : typed.isBlank() ? "Skipped." : "No. ") + reply.why())
                    .strip());
            if (reply.verdict() == Verdict.RIGHT && part.judging() instanceof Judging.ByValue) {
                return true;
            }
            break;
        }
        if (!part.answer().isEmpty()) {
            say("Answer: " + part.answer());
        }
        part.remarks().forEach(this::say);
        return true;
    }

    private Reply judge(Question question, Part part, String typed) {
        if (part.judging() instanceof Judging.ByRunning running) {
            return worker.apply(new Attempt(files, question.exercise(), running.change(), typed))
                    .orElse(new Reply(Verdict.UNUSABLE, "That could not be run. Try a smaller input."));
        }
        try {
            return new Reply(Term.same(typed, part.answer()) ? Verdict.RIGHT : Verdict.WRONG, "");
        } catch (IllegalArgumentException fault) {
            return Reply.unreadable(fault);
        }
    }

    private void say(String text) {
        out.println(Text.printable(text));
    }
}
