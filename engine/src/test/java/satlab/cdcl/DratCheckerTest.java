package satlab.cdcl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DratCheckerTest {
    /** Every clause over three variables. */
    private static final List<int[]> FORMULA =
            Formulas.parse("1 2 3, 1 2 -3, 1 -2 3, 1 -2 -3, -1 2 3, -1 2 -3, -1 -2 3, -1 -2 -3");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 2 0/1 0/2 0/0 |",
                "1 2 0/d 3 2 1 0/1 0/2 0/0 |",
                "4 1 0/-4 2 3 0/1 2 0/1 0/2 0/0 |",
                "1 2 0/1 2 0/d 1 2 0/1 0/2 0/0 |",
                "0 | does not follow: 0",
                "1 2 0/1 0/0 | does not follow: 0",
                "1 2 0/1 0/2 0 | no empty clause",
                "4 0/-4 0/0 | does not follow: -4 0",
                "4 1 0/2 5 0/-5 -4 0 | does not follow: -5 -4 0",
                "d 1 2 3 0/1 2 0/1 0/2 0/0 | does not follow: 1 2 0",
                "d 1 2 0 | no such clause: d 1 2 0",
                "1 2 | not closed by 0: 1 2"
            })
    void acceptsOnlyValidRefutations(String proof, String fault) {
        assertThat(DratChecker.fault(FORMULA, proof.replace('/', '\n'), true).orElse(null))
                .isEqualTo(fault);
    }
}
