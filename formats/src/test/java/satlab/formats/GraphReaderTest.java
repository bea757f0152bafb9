package satlab.formats;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, / is a line break, and a graph is each node with its later neighbours. */
class GraphReaderTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c hi/p edge 4 2//e 1 2/e 3 2            | 1[2] 2[3] 3[] 4[] |
            p col 3 4/e 1 2/e 2 1/e 2 3/e 3 2       | 1[2] 2[3] 3[]     |
            P EDGE 3 2/n 1 9/E 0 1 5/e 1 2          | 0[1] 1[2] 2[]     |
            c bare/e 1 2/e 2 3                      | 1[2] 2[3] 3[]     |
            p edge 2 2/e 1 2/e 2 3                  | 1[2] 2[3] 3[]     | node count is 2
            p edge 3 3/e 1 2/e 2 3                  | 1[2] 2[3] 3[]     | edge count is 3
            My graph/p edge 2 1/e 1 2               | 1[2] 2[]          | skipped the text
            10 9/9\t0 # why/% comment/7             | 0[9] 7[] 9[10] 10[] |
            sep=;/source;target/1;2;;/;;/02;3.0     | 1[2] 2[3] 3[]     |
            "1","2"/2 , 3                           | 1[2] 2[3] 3[]     |
            1 2; 2 3                                | 1[2] 2[3] 3[]     |
            [(1, 2), (2, 3)]                        | 1[2] 2[3] 3[]     |
            1-2/2 -- 3                              | 1[2] 2[3] 3[]     |
            1 2 {}/2 3 {'w': 1, 'x': 2}             | 1[2] 2[3] 3[]     |
            1,2,0.5/2,3,7                           | 1[2] 2[3] 3[]     | weights
            1;2;0,5/2;3;7                           | 1[2] 2[3] 3[]     | weights
            Source,Target,Type/1,2,x/2,3,y          | 1[2] 2[3] 3[]     |
            c edges of a path/left,right/1,2/2,3    | 1[2] 2[3] 3[]     | title
            3 2/1 2/2 3                             | 1[2] 2[3] 3[]     | counts the nodes and edges
            c e/e p/p c                             | c[e, p] e[p] p[]  |
            Roads, 2026/from,to/San Remo,"A, ""B""\" | San Remo[A, "B"] A, "B"[] | title
            My map/a,b/b,c                          | a[b] b[c] c[]     | title
            hub 1/1 2                               | hub[1] 1[2] 2[]   | "hub" is read as a name
            1;2/2;1.000                             | 1[2] 2[1.000] 1.000[] | "1.000" is read as a name
            Ab,c/AB,c                               | Ab[c] c[AB] AB[]  | "Ab" and "AB" are two nodes
            \u00e9,b/e\u0301,c                      | \u00e9[b, c] b[] c[] |
            node1 node2/node2 node3                 | node1[node2] node2[node3] node3[] |
            ```/to,from/a,b;/a,c/```                | a[b;, c] b;[] c[] |
            """)
    void reads(String text, String expected, String warning) {
        assertThat(GraphFormatsTest.show(read(text))).isEqualTo(expected);
        if (warning == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).isNotEmpty().allMatch(message -> message.contains(warning));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p edge 2 1/e 1                  | g:2: expected two whole numbers
            p edge 2 1/e 1 -2               | g:2: expected two whole numbers
            p edge 2 1/1 2                  | g:2: expected an edge
            p edge 2000000000 1/e 1 2       | g:1: "2000000000" is over the limit of 5000000
            p edge 2 0/p edge 2 0           | g:2: a second header
            p cnf 2 1/1 2 0                 | g:1: this is a formula
            1 2/1 2 3 4                     | g:2: expected the two ends
            1 2 3/2 3                       | g:1: three fields
            a,b/,c                          | g:2: expected the two ends
            a,b/"c,d                        | g:2: a quote is not closed
            from,to                         | g: there is no graph
            /# nothing                      | g: there is no graph
            """)
    void refuses(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(BadInput.class).hasMessageStartingWith(message);
    }

    @Test
    void findsALoop() {
        assertThat(read("a b/b b").loop()).hasValue(1);
        assertThat(read("a b/b a").loop()).isEmpty();
    }

    private NamedGraph read(String text) {
        byte[] bytes = text.replace("/", "\r\n").getBytes(UTF_16);
        return GraphReader.read(new ByteArrayInputStream(bytes), "g", warnings::add);
    }
}
