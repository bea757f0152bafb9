package satlab.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file is read as its format means, or refused. In the tables / is a line break, and ~ is a tab. */
class GraphFormatsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,source,target/0,1,2/1,2,3/2,3,1                        | 1[2, 3] 2[3] 3[]
            ~source~target/0~1~2/1~2~3/2~3~1                        | 1[2, 3] 2[3] 3[]
            "","from","to"/"1","a","b"/"2","b","c"                  | a[b] b[c] c[]
            weight,target,label,source/7,1,x,2/8,2,,3               | 1[2] 2[3] 3[]
            ,0,1/0,1,2/1,1,3                                        | 1[2, 3] 2[] 3[]
            from,to,km/-,-,[km]/1,2,5/2,3,7/Total,5,12              | 1[2] 2[3] 3[]
            1.000e+00 2.000e+00/2 1e+05                             | 1[2] 2[100000] 100000[]
            V1,V2/a,b/b,c                                           | a[b] b[c] c[]
            Roads/id;km;from_id;to_id/1;0,5;a;b/2;7;b;c             | a[b] b[c] c[]
            from,to,source/a,b,web/b,c,web                          | a[b] b[c] c[]
            score protein1 protein2/9 a b/9 b c                     | a[b] b[c] c[]
            exam_a,exam_b/Art,Logic/Logic,Maths                     | Art[Logic] Logic[Maths] Maths[]
            node1,node2/node3,node4                                 | node1[node2] node2[] node3[node4] node4[]
            cost,city,neighbour/5,1,2/7,2,3                         | 1[2] 2[3] 3[]
            person,friend,since/Al,Bo,2020/Bo,Cy,2021               | Al[Bo] Bo[Cy] Cy[]
            from,to/1,2/from,to/2,3                                 | 1[2] 2[3] 3[]
            `# Nodes: 3 Edges: 2/# FromNodeId~ToNodeId/3~2/1~3/1~2` | 1[2, 3] 2[3] 3[]
            `# weight source target/5 1 2/6 2 3`                    | 1[2] 2[3] 3[]
            % sym positive/% 2 3 3/1 2 1 99/2 3 1 98                | 1[2] 2[3] 3[]
            % bip unweighted/1 1/1 2/2 1                            | L1[R1, R2] R1[L2] R2[] L2[]
            a b {}/b c {'colour': 'red, dark'}                      | a[b] b[c] c[]
            a,b,{}/b,c,{"w": 1}                                     | a[b] b[c] c[]
            ('a', 'b'),/('b', 'c', {'w': 1})                        | a[b] b[c] c[]
            [/[1, 2],/[2, 3]/]                                      | 1[2] 2[3] 3[]
            1 2 0,5/2 3 7                                           | 1[2] 2[3] 3[]
            a~b~0,5/b~c~1,5                                         | a[b] b[c] c[]
            1 2 3/1 3 2/2 3 1                                       | 1[2, 3] 2[3] 3[]
            Nodes: 3/Edges: 2/1 2/2 3                               | 1[2] 2[3] 3[]
            Map of the roads/a b/b c                                | a[b] b[c] c[]
            1: 2, 3/2: [3]/4:                                       | 1[2, 3] 2[3] 3[] 4[]
            a: ['b', 'c']/b: ['a']                                  | a[b, c] b[] c[]
            Nice: San Remo, Genoa/Genoa: San Remo                   | Nice[San Remo, Genoa] San Remo[Genoa] Genoa[]
            Nice,San Remo/San Remo                                  | Nice[San Remo] San Remo[]
            0,1/a,b/b,c                                             | a[b] b[c] c[]
            `# 1/1 2/1 3/# 2/2 3`                                   | 1[2, 3] 2[3] 3[]
            0 1 0/1 0 1/0 1 0                                       | 1[2] 2[3] 3[]
            3/0 5 0/5 0 0.5/0 0.5 0                                 | 1[2] 2[3] 3[]
            ,a,b,c/a,,1,/b,,,1/c,,,                                 | a[b] b[c] c[]
            ,0,1,2/0,0,1,0/1,1,0,1/2,0,1,0                          | 0[1] 1[2] 2[]
            a b c/0 1 0/1 0 1/0 1 0                                 | a[b] b[c] c[]
            % star/5 3/2 3 4/1/1/1                                  | 1[2, 3, 4] 2[] 3[] 4[] 5[]
            4 2 011/7 3 9//5 1 9 4 8/6 3 8                          | 1[3] 2[] 3[4] 4[]
            %%MatrixMarket matrix coordinate real symmetric/4 4 2/2 1 1/3 2 1 | 1[2] 2[3] 3[] 4[]
            *Vertices 3/1 "a"/2 "b b" 0.1/3 "c"/*Edges/1 2/2 3 5    | a[b b] b b[c] c[]
            *Network n/*vertices 4/*arcslist/1 2 3                  | 1[2, 3] 2[] 3[] 4[]
            p tw 4 2/1 2/2 3                                        | 1[2] 2[3] 3[] 4[]
            p sp 3 2/a 1 2 7/a 2 3 1                                | 1[2] 2[3] 3[]
            """)
    void readsWhatIsClear(String text, String graph) {
        assertThat(read(text, "auto")).isEqualTo(graph);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0 1 2/1 0 2/2 0 1               | --format adjacency | 0[1, 2] 1[2] 2[]
            0 1 2/1 0 2/2 0 1               | --format edges     | 0[1, 2] 1[] 2[]
            `# GMT/0 1 2/1/2`               | --format adjacency | 0[1, 2] 1[] 2[]
            a b c/b c/c                     | --format adjacency | a[b, c] b[c] c[]
            0,1,2,3/1/2/3                   | --format adjacency | 0[1, 2, 3] 1[] 2[] 3[]
            a b c/b d                       | --format adjacency | a[b, c] b[d] c[] d[]
            4 2/1 2/2 3                     | --format counted   | 1[2] 2[3] 3[] 4[]
            4 2/1 2/2 3                     | --format edges     | 1[2] 2[3, 4] 3[] 4[]
            3 2/1 2/1 3                     | --format counted   | 1[2, 3] 2[] 3[]
            3/0 1/1 2                       | --format counted   | 0[1] 1[2] 2[]
            4/2/0 1/1 2                     | --format counted   | 0[1] 1[2] 2[] 3[]
            3 3 2/2 1 1/3 2 1               | --format counted   | 1[2] 2[3] 3[]
            3 2/1 2 7/1 3 9                 | --format counted   | 1[2, 3] 2[] 3[]
            3 2/a b/b c                     | --format counted   | a[b] b[c] c[]
            0 1 0/0 0 1/0 0 0               | --format matrix    | 1[2] 2[3] 3[]
            3 2/2/1 3/2                     | --format metis     | 1[2] 2[3] 3[]
            0,5,7/1,7,9/2,9,5               | --columns 2,3      | 5[7, 9] 7[9] 9[]
            "from" "to"/"1" 5 7/"2" 7 9     | --columns 2,3      | 5[7] 7[9] 9[]
            1,1,2/1,1,3                     | --columns 2,3      | 1[2, 3] 2[] 3[]
            0.5 1 2/1.5 2 3                 | --columns 2,3      | 1[2] 2[3] 3[]
            10,1,2/20,2,3/30,3,1            | --columns 2,3      | 1[2, 3] 2[3] 3[]
            1 0.5 2/2 7 3                   | --columns 1,3      | 1[2] 2[3] 3[]
            1 pp 2/2 pp 3                   | --columns 1,3      | 1[2] 2[3] 3[]
            1 2 5 99/2 3 5 98               | --columns 1,2      | 1[2] 2[3] 3[]
            id,a,b,c/1,1,2,x/2,2,3,y        | --columns A,B      | 1[2] 2[3] 3[]
            """)
    void asksWhereThereAreTwoReadings(String text, String option, String graph) {
        String named = option.equals("--columns A,B") ? "--columns" : option;
        assertThatThrownBy(() -> read(text, "auto"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(named);
        assertThat(read(text, option.split(" ")[1])).isEqualTo(graph);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            graph [/node [/id 0/]/]                                 | GML
            Creator "x"/graph/[/directed 0/]                        | GML
            <?xml version="1.0"?>/<graphml xmlns="x">               | GraphML
            <?xml version="1.0"?>/<gexf version="1.2">              | GEXF
            <!DOCTYPE html>/<p>Not found                            | HTML
            strict graph {/a -- b;/}                                | DOT
            digraph G/{/graph [ rankdir=LR ]/a -> b/}               | DOT
            graph TD/a --> b                                        | Mermaid
            {/"nodes": [1, 2]/}                                     | JSON
            {1: [2], 2: [1]}                                        | dictionary
            [["a", "b"], ["b", "c"]]                                | JSON
            [[0, 1, 1],/[1, 0, 1],/[1, 1, 0]]                       | program's list
            [/[/1,/2/]/]                                            | JSON
            nodes:/- a/edges:/- [a, b]                              | YAML
            Nodes/1/2/Edges/1 2                                     | sections
            IheA@GUAo                                               | graph6
            >>sparse6<<:Fa@x^                                       | sparse6
            1 First/2 Second/#/1 2                                  | TGF
            1 1/2 2/#/1 2 label                                     | TGF
            `# 0/1 5/2 7/# 1/2 3`                                   | LGL
            `# a/b/c/# b/c`                                         | LGL
            Al B: Cy D, Ed F/Cy D: Al B, Ed F                       | adjacency list
            ,0,1,2/0,1,2,7/1,2,3,5/2,3,1,9                          | adjacency matrix
            Nice,San Remo/Nice,Le Muy/La Spezia                     | double quotes
            LEDA.GRAPH/string/int/-2/0/0                            | LEDA
            nodedef>name VARCHAR/a                                  | GDF
            DL n=3/format=edgelist1/data:/1 2                       | UCINET
            NAME : x/EDGE_DATA_SECTION/1 2/-1                       | TSPLIB
            0 2/1 {}/2 {}/1 0/2 0                                   | multiline adjacency
            (0, 0) (0, 1) {}/(0, 1) (1, 1) {}                       | tuples
            %%MatrixMarket matrix array real general/1 1/0          | Matrix Market
            %%MatrixMarket matrix coordinate real general/2 3 0     | not square
            *Vertices 2/*Matrix/0 1/1 0                             | Pajek
            *Vertices 2/*Edges/1 3                                  | Pajek
            Id,Label/1,a/2,b                                        | --columns
            weight~from~to/5~1~2/~2~3                               | two ends
            1 -> 2 -> 3/2 -> 3 -> 4                                 | two ends
            1 -> 2, 3/2 -> 3, 4                                     | two ends
            1: (2, 5)/2: (1, 5)                                     | its neighbours
            1 2 0/-1 3 0                                            | formula
            `1,2/#REF!,3`                                           | spreadsheet
            a 0.5/b 1.5                                             | weights
            """)
    void refusesByName(String text, String name) {
        assertThatThrownBy(() -> read(text, "auto"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(name);
    }

    @Test
    void refusesAListPastTheLimitOfNodes() {
        StringBuilder text = new StringBuilder();
        for (int node = 0; node <= NamedGraph.MAX_NODES; node += 2) {
            text.append(node).append(' ').append(node + 1).append('\n');
        }
        assertThatThrownBy(() -> read(text.toString(), "auto"))
                .hasMessage("g:2500001: over the limit of 5000000 nodes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `#red #blue/#blue green/green #red`     | true
            `#red,green/green,blue/#red,blue`       | true
            `#1 #2/a b`                             | true
            `#red: green blue/green: blue`          | true
            `"#red" "#blue"/green "#red"`           | false
            `# red green/green blue`                | false
            `#from to/a b/b c`                      | false
            `#9 2/1 2/2 3`                          | false
            `#a c/a b/b c`                          | false
            """)
    void warnsWhereACommentLooksLikeAnEdge(String text, boolean warns) {
        List<String> warnings = new ArrayList<>();
        GraphReader.read(new ByteArrayInputStream(text.replace('/', '\n').getBytes(UTF_8)), "g", warnings::add);
        assertThat(warnings).hasSize(warns ? 1 : 0).allMatch(warning -> warning.matches("g:1: .* for a comment; .*"));
    }

    /** Shows each node with its later neighbours. */
    static String show(NamedGraph graph) {
        int[][] adjacency = graph.adjacency();
        return IntStream.range(0, graph.nodes())
                .mapToObj(node -> graph.name(node)
                        + Arrays.stream(adjacency[node])
                                .filter(other -> other > node)
                                .mapToObj(graph::name)
                                .toList())
                .collect(Collectors.joining(" "));
    }

    private static String read(String text, String how) {
        byte[] bytes = text.replace('/', '\n').replace('~', '\t').getBytes(UTF_8);
        GraphFormat format = Arrays.stream(GraphFormat.values())
                .filter(known -> known.name().equalsIgnoreCase(how))
                .findAny()
                .orElse(GraphFormat.AUTO);
        List<String> columns = how.contains(",") ? List.of(how.split(",")) : List.of();
        NamedGraph graph = GraphReader.read(new ByteArrayInputStream(bytes), "g", format, columns, warning -> {});
        assertThat(graph.loop()).isEmpty();
        return show(graph);
    }
}
