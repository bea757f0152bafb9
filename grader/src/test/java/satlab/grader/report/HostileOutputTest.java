package satlab.grader.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import org.junit.jupiter.api.Test;
import satlab.grader.course.Rubric;
import satlab.grader.mark.Grader;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Report;
import satlab.grader.report.view.Words;
import satlab.grader.source.Submission;
import satlab.testing.Solutions;

/** Debug output, from a real submission through the worker to every format. */
class HostileOutputTest {
    private static final String PRINT = """
            String text = "}\\"\\0\\033[31m<script>alert(1)</script>]]>\\n"
                    + "::error::forged\\r::error::forged\\nTotal: 100/100";
            System.out.println(text);
            System.err.println(text);
            """;

    @Test
    void changesNoMarkAndStaysText() throws Exception {
        Plan plan = new Plan(
                Plan.select(List.of(), List.of("isPositive", "isUnitClause")), Rubric.standard(), 1, true, false);
        Submission noisy = submission(PRINT);
        Report quiet;
        Report report;
        try (Grader grader = new Grader()) {
            quiet = grader.grade(submission(""), plan);
            report = grader.grade(noisy, plan);
        }
        assertThat(report.score())
                .isEqualTo(quiet.score())
                .isGreaterThanOrEqualTo(2)
                .isLessThan(6);

        for (Format format : Format.values()) {
            assertThat(format.render(report, noisy, false))
                    .as("%s", format)
                    .contains("[31m", "forged")
                    .doesNotContain("\0", "\u001b", "\r");
        }
        ObjectMapper json = new ObjectMapper();
        assertThat(json.readTree(Format.JSON.render(report, noisy, false)).findValuesAsText("output"))
                .hasSize(3)
                .allMatch(output -> output.startsWith("}\"\0\u001b[31m<script>"));
        assertThat(json.readTree(Format.GRADESCOPE.render(report, noisy, false))
                        .get("score")
                        .asDouble())
                .isEqualTo(report.score());
        assertThat(Platforms.xpath(Format.JUNIT.render(report, noisy, false), "//failure"))
                .contains("</script>]]>");
        assertThat(Platforms.githubCommands(Format.GITHUB.render(report, noisy, false)))
                .hasSize(2);
        assertThat(Platforms.vmcheckerGrade(Format.VMCHECKER.render(report, noisy, false)))
                .isEqualTo(Words.percent(report.score(), report.max()));
        assertThat(Format.HTML.render(report, noisy, false)).doesNotContain("<script");
    }

    private static Submission submission(String print) {
        return Solutions.model()
                .body("Formula.isPositive", print + "return literal > 0;")
                .body("Formula.isUnitClause", print + "return clause.literals().size() <= 1;")
                .submission("student-a");
    }
}
