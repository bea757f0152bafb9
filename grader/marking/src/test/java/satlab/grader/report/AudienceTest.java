package satlab.grader.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import satlab.grader.mark.Report;
import satlab.grader.verdict.Note;

class AudienceTest {
    private static final Report REPORT = Samples.report(
            "a",
            List.of(Note.forStaff("may be a loop", Samples.at(1)), Note.forReview("was left out", Samples.at(2))),
            Samples.passed("complement", 2, 2, List.of(), ""));

    @ParameterizedTest
    @EnumSource(
            names = {"JSON", "HTML"},
            mode = EnumSource.Mode.EXCLUDE)
    void aStudentIsToldOfTheirFilesAndNotOfTheRun(Format format) {
        Report report = Samples.withNext(REPORT, "Go on.", format != Format.TEXT);

        assertThat(format.render(report, Samples.SUBMISSION, false))
                .contains("was left out")
                .doesNotContain("may be a loop", "Containment");
    }

    @ParameterizedTest
    @EnumSource(
            names = {"JSON", "GRADESCOPE"},
            mode = EnumSource.Mode.EXCLUDE)
    void onlyTheStoredReportHasTheSeed(Format format) {
        assertThat(format.render(REPORT, Samples.SUBMISSION, false)).doesNotContainPattern("(?i)seed\\W{1,12}7");
    }

    @Test
    void aStudentsFeedbackFileHasNoNoteForStaff() {
        assertThat(FinalMark.UNCHANGED.text(REPORT)).contains("was left out").doesNotContain("may be a loop");
    }

    @Test
    void staffAtATerminalAreToldEverything() {
        assertThat(Format.TEXT.render(REPORT, Samples.SUBMISSION, false))
                .contains("was left out", "may be a loop", "Containment");
    }

    @Test
    void onlyTheTerminalNamesThisPlatformsLauncher() {
        Report report = Samples.withNext(REPORT, "For a hint: ./satlab hint learn", false);
        String system = System.setProperty("os.name", "Windows 11");
        try {
            assertThat(Format.TEXT.render(report, Samples.SUBMISSION, false)).contains(".\\satlab.cmd hint learn");
            for (Format stored : List.of(Format.JSON, Format.HTML, Format.GITHUB)) {
                assertThat(stored.render(report, Samples.SUBMISSION, false)).contains("./satlab hint learn");
            }
        } finally {
            System.setProperty("os.name", system);
        }
    }
}
