package satlab.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.formula.Clause;

/** In the tables, / is a line break. */
class CnfReaderTest {
    private static final String CLEAN = "p cnf 3 2\n1 -2 0\n3 0\n";

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p cnf 3 2/1 -2 0/3 0/%/0//",
                "p cnf 3 2/1/-2/0 3/ 0",
                "//  p   cnf\t3  2 //\t1\t-2 0// 3",
                "c p cnf 5 9/c/p cnf 3 2/c after the header/1 c inside/-2 0 c beside/#/3 0/c last",
                "C upper case/P CNF 3 2 c why/+1 -02 0/3 0",
                "p cnf 3 2\r\n1 -2 0\r\n3 0\r\n\u001a",
                "c old Mac\rp cnf 3 2\r1 -2 0\r3 0\r",
                "\ufeffp\u00a0cnf 3 2/1\u00a0\u22122 0/3\u200b 0",
                "{{1,-2},{3}}",
                "c a comment/[ [1, -2],/  [3], ]/",
                "[[1; -2]; [3]]",
                "; Racket/'((1 -2) ; first/ (3))",
                "{1,-2} {3}"
            })
    void readsAsTheCleanFile(String text) {
        assertThat(dimacs(read(text))).isEqualTo(CLEAN);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p cnf 0 0               | p cnf 0 0/
            {}                      | p cnf 0 0/
            {{}}                    | p cnf 0 1/0/
            {} {1}                  | p cnf 1 2/0/1 0/
            p cnf 1 2/0/1 0         | p cnf 1 2/0/1 0/
            p cnf 4 1/-2 0          | p cnf 4 1/-2 0/
            p cnf 2 1/1 1 -1 2 0    | p cnf 2 1/1 1 -1 2 0/
            """)
    void keepsEmptyAndRepeatedThings(String text, String expected) {
        assertThat(dimacs(read(text))).isEqualTo(expected.replace('/', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p cnf 3 1/1 -2 0/3 0            | f:1: the header's clause count is 1, but the file has 2
            c/p cnf 3 5/1 -2 0/3 0          | f:2: the header's clause count is 5, but the file has 2
            p cnf 2 2/1 -2 0/3 0            | f:1: the header's variable count is 2, but variable 3 occurs
            1 -2 0/3 0                      | f:1: there is no "p cnf" header
            My formula/p cnf 3 2/1 -2 0/3 0 | f:1: skipped the text before the header
            p cnf 3 2/1 -2 0/3 0/%/-3 0     | f:4: % ends the formula
            """)
    void warnsAndTrustsTheClauses(String text, String warning) {
        assertThat(dimacs(read(text))).isEqualTo(CLEAN);
        assertThat(warnings).singleElement().asString().startsWith(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p cnf 2000000000 1/1 0          | f:1: | limit of 50000000
            p cnf 1 1/4294967297 0          | f:2: | limit of 50000000
            p cnf 1 1/-2147483648 0         | f:2: | limit of 50000000
            p cnf 2 1//1 x2 0               | f:3: | "x2 0"
            p cnf 2 1/1.5 0                 | f:2: | "1.5 0"
            p cnf 2 1/1-2 0                 | f:2: | "1-2 0"
            p cnf 2 1/1 - 2 0               | f:2: | sign
            p cnf 2 1/1 -0                  | f:2: | -0
            p cnf 2/1 0                     | f:1: | VARIABLES CLAUSES
            p cnf -2 1/1 0                  | f:1: | not a number
            p cnf 1 1/1 0/p cnf 1 1/-1 0    | f:3: | once
            p wcnf 1 1 9/9 1 0              | f:1: | only "p cnf"
            p edge 2 1/e 1 2                | f:1: | satlab color
            c nothing                       | f:   | no formula
            hello/1 0                       | f:1: | "hello"
            {{1, 2},/{3}                    | f:2: | the file ends
            {{1, 2]}                        | f:1: | a literal or }
            {{1, 0}}                        | f:1: | 0 is not a literal
            {{{1}}}                         | f:1: | a literal or }
            {{1}} {2}                       | f:1: | the end of the formula
            """)
    void refusesWithThePlace(String text, String place, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith(place)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1250"})
    void readsOtherEncodings(String charset) {
        String text = "c \u0160tefan " + "x".repeat(200_000) + "\n" + CLEAN;
        assertThat(dimacs(read(text.getBytes(Charset.forName(charset))))).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "xz", "bzip2"})
    void readsJoinedStreamsAndRefusesShortOnes(String compressor) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String half : List.of("p cnf 3 2\n1 -", "2 0\n3 0\n")) {
            try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(compressor, bytes)) {
                out.write(half.getBytes(UTF_8));
            }
        }
        assertThat(dimacs(read(bytes.toByteArray()))).isEqualTo(CLEAN);
        assertThatThrownBy(() -> read(Arrays.copyOf(bytes.toByteArray(), bytes.size() - 9)))
                .isInstanceOf(BadInput.class);
    }

    @Test
    void aRandomFormulaSurvivesWritingAndATrickle() {
        Random random = new Random(1);
        Cnf.Builder builder = new Cnf.Builder();
        random.ints(30_000, -9, 10).forEach(small -> builder.add(small * (1 + random.nextInt(100_000))));
        String text = dimacs(builder.build());
        InputStream trickle =
                new ByteArrayInputStream(text.replace("-", "\u2212").getBytes(UTF_8)) {
                    @Override
                    public synchronized int read(byte[] target, int offset, int length) {
                        return super.read(target, offset, Math.min(length, 1 + random.nextInt(7)));
                    }
                };
        assertThat(dimacs(CnfReader.read(trickle, "f", warnings::add))).isEqualTo(text);
    }

    @Test
    void findsTheClauseThatAnAssignmentBreaks() {
        Cnf cnf = read(CLEAN);
        assertThat(cnf.firstFalseClause(literal -> literal > 0)).isEmpty();
        assertThat(cnf.firstFalseClause(literal -> literal < 0)).contains(Clause.of(3));
        assertThat(read("{{1}, {}}").firstFalseClause(literal -> true)).contains(Clause.of());
        assertThat(dimacs(Cnf.of(cnf.toFormula()))).isEqualTo("p cnf 3 2\n-2 1 0\n3 0\n");
    }

    @Test
    void everyCorpusFileHasThePublishedCounts() throws IOException {
        String corpus = System.getenv("SATLAB_CORPUS");
        assumeTrue(corpus != null, "SATLAB_CORPUS is not set");
        List<String> rows = Files.readAllLines(Path.of(corpus, "cnf", "expected.tsv"));
        assertThat(rows).hasSizeGreaterThan(1);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t", -1);
            Cnf cnf = CnfReader.read(Path.of(corpus, "cnf", cells[0]), warnings::add);
            assertThat(cnf.variables() + " " + cnf.clauses()).as(cells[0]).isEqualTo(cells[2] + " " + cells[3]);
        }
        assertThat(warnings).isEmpty();
    }

    private Cnf read(String text) {
        return read(text.replace('/', '\n').getBytes(UTF_8));
    }

    private Cnf read(byte[] bytes) {
        return CnfReader.read(new ByteArrayInputStream(bytes), "f", warnings::add);
    }

    private static String dimacs(Cnf cnf) {
        StringWriter text = new StringWriter();
        DimacsWriter.write(cnf, text);
        return text.toString();
    }
}
