package satlab.grader.classroom.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MomentTest {
    private static final ZoneId COURSE = ZoneId.of("Europe/Bucharest");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-12-01T23:59                      | 2026-12-01T23:59:59.999999999+02:00
            2026-12-01T12:00:00                   | 2026-12-01T12:00:00.999999999+02:00
            2026-07-01                            | 2026-07-01T23:59:59.999999999+03:00
            2026-12-01T23:59Z                     | 2026-12-02T01:59:59.999999999+02:00
            Friday, 4 December 2026, 11:59 PM     | 2026-12-04T23:59:59.999999999+02:00
            Dienstag, 1. Dezember 2026, 21:59     | 2026-12-01T21:59:59.999999999+02:00
            """)
    void aDeadlineLastsUntilWhatWasWrittenIsOver(String text, String end) {
        assertThat(Moment.read(text, COURSE).end().orElseThrow().toOffsetDateTime())
                .hasToString(end);
    }

    @Test
    void whatCanMeanTwoTimesGivesBoth() {
        assertThat(Moment.read("04/12/2026 10:00", COURSE).readings()).hasSize(2);
        assertThat(Moment.read("04/12/2026 10:00", COURSE).end()).isEmpty();
        assertThat(Moment.read("2026-10-25T03:30", COURSE).readings()).hasSize(2);
        assertThat(Moment.read("2026-10-25T03:30+02:00[Europe/Bucharest]", COURSE)
                        .readings())
                .hasSize(1);
        assertThat(Moment.read("2026-12-01 10:00 CST", COURSE).readings()).isEmpty();
    }
}
