package satlab.tools.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.tools.course.Run;

class GenerateCommandTest {
    @ParameterizedTest
    @CsvSource({
        "1, -m=0, 0, 0",
        "40, -m=780, 780, 780",
        "40, -m=700, 700, 700",
        "5000000, -m=1000, 1000, 1000",
        "40, -p=0, 0, 0",
        "40, -p=1, 780, 780",
        "200, -p=0.25, 4700, 5250",
        "5000000, -p=1e-10, 1100, 1400"
    })
    void aGraphIsSimpleAndOfTheSizeAskedFor(int nodes, String size, int least, int most) {
        List<String> lines = generate("graph -n=" + nodes + " " + size).lines().toList();
        List<String> edges = lines.subList(2, lines.size());
        assertThat(lines.get(1)).isEqualTo("p edge " + nodes + " " + edges.size());
        assertThat(edges).hasSizeBetween(least, most).doesNotHaveDuplicates().allSatisfy(edge -> {
            int[] ends = numbers(edge.substring(2));
            assertThat(ends[0]).isPositive().isLessThan(ends[1]);
            assertThat(ends[1]).isLessThanOrEqualTo(nodes);
        });
    }

    @Test
    void eachClauseHasThreeVariables() {
        List<String> lines = generate("3sat -n=4 -m=300").lines().skip(2).toList();
        assertThat(lines)
                .hasSize(300)
                .allSatisfy(line -> assertThat(Arrays.stream(numbers(line)).map(Math::abs))
                        .hasSize(4)
                        .doesNotHaveDuplicates()
                        .isSubsetOf(0, 1, 2, 3, 4));
    }

    @Test
    void aChainIsItsStartAndItsImplications() {
        assertThat(generate("if-chain -n=2 --unsat")).endsWith("p cnf 3 4\n1 0\n-1 2 0\n-2 3 0\n-3 0\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"graph", "graph -p=0.3", "3sat", "if-chain --shuffle"})
    void theFirstLineMakesTheSameFileAndAnotherSeedAnother(String kind) {
        String text = generate(kind + " --seed=7");
        String command = text.lines().findFirst().orElseThrow();
        assertThat(generate(command.substring("c satlab generate ".length()))).isEqualTo(text);
        assertThat(generate(kind + " --seed=8")).doesNotEndWith(text.substring(command.length()));
    }

    @ParameterizedTest
    @CsvSource({
        "graph -n=4 -m=7, from 0 to 6",
        "graph -p=1.5, from 0 to 1",
        "graph -m=1 -p=1, cannot be combined",
        "graph -n=100000 -p=0.5, over the limit",
        "3sat -n=2, from 3 to",
        "if-chain -n=-1, from 0 to"
    })
    void refusesImpossibleSizes(String args, String cause) {
        Run run = run(args);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    private static String generate(String args) {
        return run(args).out();
    }

    private static Run run(String args) {
        return Run.of((Object[]) ("generate " + args).split(" "));
    }

    private static int[] numbers(String line) {
        return Arrays.stream(line.split(" ")).mapToInt(Integer::parseInt).toArray();
    }
}
