package satlab.tools.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import satlab.logic.Connective;
import satlab.logic.Prop;
import satlab.referee.PropTable;
import satlab.referee.Trees;
import satlab.suites.logic.Props;
import satlab.tools.logic.CaseAnalysis.Finding;

class CaseAnalysisTest {
    @Test
    void agreesWithTheTruthTable() {
        Random random = new Random(1);
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < 3000; i++) {
            var leaves = i % 2 == 0 ? Props.withConstants(random) : Props.variables(random, 5);
            Prop formula = Props.random(random, i % 7, Props.ALL, leaves);
            for (int more = 0; more < i % 5; more++) {
                formula = Trees.join(formula, Connective.AND, Props.random(random, 5, Props.ALL, leaves));
            }
            Finding finding = new CaseAnalysis(formula, 5).run(Long.MAX_VALUE);
            assertThat(finding)
                    .as("%s", formula)
                    .isEqualTo(new PropTable(formula).model().isPresent() ? Finding.MODEL : Finding.NO_MODEL);
            findings.add(finding);
        }
        assertThat(findings).filteredOn(Finding.NO_MODEL::equals).hasSizeBetween(500, 2500);
    }

    @Test
    void givesUpAtItsLimit() {
        Prop parity = Props.spine(new Random(1), 200, List.of(Connective.IFF), 40, true);
        assertThat(new CaseAnalysis(Trees.differ(parity, parity), 40).run(10_000))
                .isEqualTo(Finding.GAVE_UP);
    }
}
