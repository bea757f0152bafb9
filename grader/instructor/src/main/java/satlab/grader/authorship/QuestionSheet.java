package satlab.grader.authorship;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.Map;
import satlab.grader.mark.Grader;
import satlab.grader.mark.Report;
import satlab.grader.questions.Questions;
import satlab.grader.source.Submission;

/** The page that an examiner prints: a student's questions, and then the answers. */
public final class QuestionSheet {
    private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(ContentType.Html);

    private QuestionSheet() {}

    /**
     * Makes the questions about a marked submission, and returns the HTML.
     *
     * @throws satlab.grader.mark.MachineFault if the machine is why there is no sheet
     */
    public static String render(Grader grader, Submission submission, Report report, String studentId) {
        StringOutput out = new StringOutput();
        ENGINE.render(
                "questions/sheet.jte",
                Map.of(
                        "report",
                        report,
                        "id",
                        studentId,
                        "questions",
                        Questions.about(grader, submission, report, studentId)),
                out);
        return out.toString().strip() + "\n";
    }
}
