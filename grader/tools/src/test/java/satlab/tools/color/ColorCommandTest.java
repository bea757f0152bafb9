package satlab.tools.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import satlab.cdcl.Answer;
import satlab.cdcl.Cdcl;
import satlab.formats.Cnf;
import satlab.formats.NamedGraph;
import satlab.problems.KColoring;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

class ColorCommandTest {
    private static final Path PETERSEN = Run.example("petersen.col");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a b/b b               | --min         | 20 | not colourable: node b has a loop, an edge to itself/
            p edge 2 1/e 2 2      | --colors=9    | 20 | not colourable: node 2 has a loop, an edge to itself/
            a b/b c/c a           | --colors=2    | 20 | not colourable with 2 colours: nodes a, b, c are all joined/
            1 2/2 3/3 4/4 5/5 1   | --colors=2    | 20 | not colourable with 2 colours/
            p edge 0 0            | --min         | 10 | chromatic number: 0/
            p edge 2 0            | --min         | 10 | chromatic number: 1/1 1/2 1/
            p edge 1 0            | -k=2000000000 | 10 | 1 1/
            """)
    void answers(String graph, String option, int exit, String out) throws IOException {
        assertThat(Run.of("color", Run.file(folder, graph), option))
                .isEqualTo(new Run(exit, out.replace('/', '\n'), ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,source,target/0,1,2/1,2,3/2,3,1                                 | --format=auto      | 3 | 3
            %%MatrixMarket matrix coordinate real symmetric/3 3 2/2 1 1/3 2 1 | --format=auto      | 2 | 3
            *Vertices 3/1 "a"/2 "b"/3 "c"/*Edges/1 2/2 3                     | --format=auto      | 2 | 3
            0 1 2/1 0 2/2 0 1                                                | --format=adjacency | 3 | 3
            0,5,7/1,7,9/2,9,5                                                | --columns=2,3      | 3 | 3
            """)
    void coloursTheGraphThatAFileMeans(String graph, String option, int colors, int nodes) throws IOException {
        Run run = Run.of("color", Run.file(folder, graph), "--min", option);
        assertThat(run.out().lines()).startsWith("chromatic number: " + colors).hasSize(1 + nodes);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void namesBothReadingsOfATable() throws IOException {
        Run run = Run.of("color", Run.file(folder, "0 1 2/1 0 2/2 0 1"), "--min");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(":1: ", "--format edges", "--format adjacency");
    }

    @Test
    void theChromaticNumberMatchesBacktrackingWithAndWithoutShortCuts() throws Exception {
        Random random = new Random(1);
        for (int round = 0; round < 120; round++) {
            int nodes = 2 + round / 8;
            int[] ends = random.ints(random.nextInt(nodes * nodes), 0, nodes)
                    .flatMap(from -> IntStream.of(from, (from + 1 + random.nextInt(nodes - 1)) % nodes))
                    .toArray();
            NamedGraph named = new NamedGraph(
                    IntStream.range(0, nodes).mapToObj(String::valueOf).toList(), ends);
            int[][] graph = named.adjacency();
            int fewest = IntStream.rangeClosed(1, nodes)
                    .filter(colors -> extend(graph, new int[nodes], 0, colors))
                    .findFirst()
                    .orElseThrow();
            assertThat(((Search.Colored) new Search(named, false).fewest()).colors())
                    .isEqualTo(fewest);

            // Local search finds these colourings first, so it would hide a symmetry clause that cut them all off.
            KColoring encoding = new KColoring(fewest);
            Cdcl solver = new Cdcl();
            Cnf.of(encoding.encode(Graphs.toCourse(graph, 0))).forEachClause(solver::addClause);
            Symmetry.add(solver, encoding, graph, round % 2 == 0 ? Clique.find(graph) : new int[] {0});
            assertThat(solver.solve()).isInstanceOf(Answer.Satisfiable.class);
        }
    }

    @Test
    void coloursALargeSparseGraph() throws IOException {
        Path graph = folder.resolve("sparse.col");
        Run.of("generate", "graph", "--nodes=5000", "--edges=10000", "--out", graph);
        assertProper(graph, Run.of("color", graph), 3);
    }

    @Test
    void theTimeLimitLeavesBounds() {
        Path graph = folder.resolve("dense.col");
        Run.of("generate", "graph", "--nodes=150", "--probability=0.5", "--out", graph);
        Run run = Run.of("color", graph, "--min", "--timeout=0.5");
        assertThat(run.exit()).isZero();
        assertThat(run.out()).startsWith("unknown").hasLineCount(1);
    }

    @Test
    void theCourseEngineGoesThroughThreeColoringAndIsChecked() throws IOException {
        assertProper(PETERSEN, Run.of("color", PETERSEN, "--engine=course", "--min"), 3);
        Solutions allRed = Solutions.model().body("ThreeColoring.colorOf", "return Color.RED;");
        assertThat(Run.asStudent(allRed, "ThreeColoring", "color", PETERSEN, "--engine=course")
                        .err())
                .contains("wrong colouring: both ends of the edge 1, 2 have colour 1");
        Solutions never = Solutions.model().body("ThreeColoring.encode", "return TreeSet.of(Clause.of());");
        assertThat(Run.asStudent(never, "ThreeColoring", "color", PETERSEN, "--engine=course")
                        .err())
                .contains("finds no colouring with 3 colours, but there is one");
    }

    @Test
    void theDrawingIsXmlInWhichNamesStayText() throws Exception {
        Path svg = folder.resolve("graph.svg");
        Run run = Run.of("color", Run.file(folder, "<b>&,x\u001by/x\u001by,z"), "--svg", svg);
        assertThat(run.out()).contains("x\\u001by ");
        Document drawing =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
        assertThat(drawing.getElementsByTagName("circle").getLength()).isEqualTo(3);
        assertThat(drawing.getElementsByTagName("line").getLength()).isEqualTo(2);
        assertThat(drawing.getElementsByTagName("text").item(0).getTextContent())
                .isEqualTo("<b>&");
    }

    @Test
    void aDrawingTellsLongNamesApartAndHasLoopsAndAKey() throws Exception {
        Path svg = folder.resolve("long.svg");
        String course = "Introduction to Programming ";
        String endless = "x".repeat(55);
        String edges = "from,to/%1$sI,%1$sII/%2$sa,%2$sb/%1$sI,%1$sI/%2$sa,%2$sa".formatted(course, endless);
        Run.of("color", Run.file(folder, edges), "--svg", svg).exits(20);
        String drawn = Files.readString(svg);
        assertThat(drawn).contains(">Programming I<", ">Programming II<", "[2]<", "xb<", ">not coloured: 4 nodes<");
        assertThat(drawn.split("<path")).hasSize(3);
    }

    @Test
    void theCourseEngineColoursOneRealMapAndRefutesAnother() {
        assertThat(Run.of("color", Run.example("canada.csv"), "--engine=course").exits(10))
                .hasLineCount(13);
        Run.of("color", Run.example("south-america.csv"), "--engine=course").exits(20);
    }

    @Test
    void everyCorpusGraphGetsItsPublishedNumber() throws IOException {
        String corpus = System.getenv("SATLAB_CORPUS");
        assumeTrue(corpus != null, "SATLAB_CORPUS is not set");
        List<String> rows = Files.readAllLines(Path.of(corpus, "graphs", "expected.tsv"));
        assertThat(rows).hasSizeGreaterThan(1);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t", -1);
            Path graph = Path.of(corpus, "graphs", cells[0]);
            Run run = Run.of("color", graph, "--min");
            assertThat(run.out())
                    .startsWith("chromatic number: " + cells[3] + "\n")
                    .hasLineCount(1 + Integer.parseInt(cells[1]));
            assertProper(graph, run, Integer.parseInt(cells[3]));
        }
    }

    /** Checks the printed colouring against the file's own lines. */
    private static void assertProper(Path graph, Run run, int colors) throws IOException {
        assertThat(run.exit()).isEqualTo(10);
        assertThat(run.err()).isEmpty();
        Map<String, String> coloring = new HashMap<>();
        run.out()
                .lines()
                .map(line -> line.split(" "))
                .filter(words -> words.length == 2)
                .forEach(words -> coloring.put(words[0], words[1]));
        assertThat(Set.copyOf(coloring.values())).hasSize(colors);
        assertThat(Files.readAllLines(graph).stream()
                        .filter(line -> line.startsWith("e "))
                        .map(line -> line.split(" +")))
                .isNotEmpty()
                .noneMatch(words -> coloring.get(words[1]).equals(coloring.get(words[2])));
    }

    private static boolean extend(int[][] graph, int[] coloring, int node, int colors) {
        if (node == graph.length) {
            return true;
        }
        int used = IntStream.of(coloring).limit(node).max().orElse(0);
        return IntStream.rangeClosed(1, Math.min(colors, used + 1)).anyMatch(color -> {
            coloring[node] = color;
            return IntStream.of(graph[node]).noneMatch(other -> other < node && coloring[other] == color)
                    && extend(graph, coloring, node + 1, colors);
        });
    }
}
