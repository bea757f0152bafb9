package satlab.cdcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import satlab.formats.Cnf;
import satlab.formats.CnfReader;

class CorpusTest {
    @Test
    void smallPublishedFormulasGetTheirAnswers() throws IOException {
        String corpus = System.getenv("SATLAB_CORPUS");
        assumeTrue(corpus != null, "SATLAB_CORPUS does not name the folder of public test data");
        Path folder = Path.of(corpus, "cnf");
        List<String> rows = Files.readAllLines(folder.resolve("expected.tsv")).stream()
                .filter(row -> row.contains("\tsmall\t"))
                .toList();
        assertThat(rows).isNotEmpty();
        for (String row : rows) {
            Cnf cnf = CnfReader.read(folder.resolve(row.substring(0, row.indexOf('\t'))), warning -> {});
            Cdcl solver = new Cdcl();
            cnf.forEachClause(solver::addClause);
            Answer answer = solver.solve();
            assertThat(answer instanceof Answer.Satisfiable).as(row).isEqualTo(row.contains("\tSAT\t"));
            if (answer instanceof Answer.Satisfiable found) {
                assertThat(cnf.firstFalseClause(found.model()::isTrue)).as(row).isEmpty();
            }
        }
    }
}
