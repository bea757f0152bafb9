package satlab.grader.authorship;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import satlab.grader.mark.Grader;
import satlab.grader.mark.Report;
import satlab.grader.questions.Question;
import satlab.grader.questions.Questions;
import satlab.grader.report.Pages;
import satlab.grader.source.Submission;

/** The pages that an examiner prints: a student's questions, and then the answers on a page of their own. */
@API(status = API.Status.MAINTAINED)
public final class QuestionSheet {
    // A student's text is escaped, so it cannot hold these tags.
    private static final Pattern SHEET = Pattern.compile("(?s)<article>.*</article>");

    private QuestionSheet() {}

    /** Makes a sheet that is headed by the upload's name. */
    public static String render(Grader grader, Submission submission, Report report, String studentId) {
        return render(grader, submission, report, studentId, report.submission());
    }

    /**
     * Makes the questions about a marked submission, and returns the HTML.
     *
     * @param name the student's own, which in a group is not the upload's
     * @throws satlab.grader.mark.MachineFault if the machine is why there is no sheet
     */
    public static String render(Grader grader, Submission submission, Report report, String studentId, String name) {
        List<Question> questions = Questions.about(grader, submission, report, studentId);
        String sheet = fill(
                "sheet", Map.of("name", name, "upload", report.submission(), "id", studentId, "questions", questions));
        return fill("page", Map.of("title", "Oral check: " + name, "sheets", List.of(sheet)));
    }

    /** Joins pages that {@link #render} made into one, so that a class is printed at once. */
    public static String ofClass(List<String> pages) {
        List<String> sheets = pages.stream()
                .flatMap(page -> SHEET.matcher(page).results())
                .map(MatchResult::group)
                .toList();
        return fill("page", Map.of("title", "Oral checks", "sheets", sheets));
    }

    private static String fill(String template, Map<String, Object> parameters) {
        return Pages.fill("questions/" + template, parameters).strip() + "\n";
    }
}
