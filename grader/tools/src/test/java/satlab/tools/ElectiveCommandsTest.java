package satlab.tools;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.referee.Boards;
import satlab.testing.Solutions;
import satlab.tools.course.Run;

/** Runs {@code logic}, {@code queens} and {@code plan} as a user would. */
class ElectiveCommandsTest {
    @TempDir
    private Path folder;

    @Test
    void theManualShowsRealOutput() {
        String manual = Solutions.read(Solutions.ROOT.resolve("docs/electives.md"));
        assertThat(Pattern.compile("(?m)^\\$ \\./satlab (.*)\\n([^$`]*)")
                        .matcher(manual)
                        .results())
                .hasSize(5)
                .allSatisfy(shown -> assertThat(run(shown.group(1)).out()).isEqualTo(shown.group(2)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            logic valid "p | !p"                          ;  0 ; valid/
            logic valid false                             ;  1 ; not valid/counterexample: (no atoms)/
            logic sat "p & ~q & (r | true)"               ;  0 ; satisfiable/model: p=true q=false r=false/
            logic sat "p <-> ¬p"                          ;  1 ; unsatisfiable/
            logic equivalent "~(a & b)" "~b | ~a"         ;  0 ; equivalent/
            logic equivalent "a | b" b                    ;  1 ; a=true b=false/there the first is true and the second
            logic polarities "~(a & b) | c" "a & b"       ;  0 ; a & b at 1.1: negative/
            logic polarities "a & b" "~(a & b) | c"       ;  0 ; a & b at 1.1: negative/
            logic polarities "a & b" c                    ;  0 ; c does not occur/
            logic cnf "p & false"                         ;  0 ; c atom 1 p/p cnf 1 1/0/
            queens 3                                      ; 20 ; no solution for 3 queens/
            queens 1 --dimacs                             ;  0 ; c 1 queens/p cnf 1 1/1 0/
            plan --from "A B" --to "A B"                  ; 10 ; ===/shortest plan: 0 moves/
            plan --from "red, blue | x" --to "red x"      ; 10 ; move blue from red to table/move x from table to red/
            plan --from "A B" --to "B A" --max-moves 1    ; 20 ; no plan of at most 1 move/
            plan --from "A B" --to "B A" --max-moves 2    ; 10 ; shortest plan: 2 moves/
            plan --from "A B C D E F G H I J" --to "B A C D E F G H I J" ; 10 ; shortest plan: 18 moves/
            """)
    void answers(String line, int exit, String shown) {
        Run run = run(line);
        assertThat(run.out()).contains(shown.replace('/', '\n'));
        assertThat(run.err()).isEmpty();
        assertThat(run.exit()).isEqualTo(exit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            logic valid "p & & q"                ; column 5: expected a formula
            logic equivalent p "(q"              ; formula 2, column 1
            logic valid p & q                    ; takes one formula, not 3
            logic equivalent p                   ; takes two formulas, not 1
            logic prove p                        ; "prove" is not a question
            logic sat --file nowhere.txt         ; nowhere.txt: no such file
            queens 0                             ; from 1 to 500
            queens 4 --dimacs nowhere/q.cnf      ; there is no folder
            plan --from "A B" --to "A Z"         ; unknown block Z
            plan --from "A B | A" --to "A"       ; the block A twice
            plan --from "A table" --to "A"       ; cannot be called table
            plan --from "A" --to "|"             ; --to names no block
            """)
    void refuses(String line, String message) {
        assertRefused(run(line), message);
    }

    @Test
    void provesALongChainAndRefutesABrokenOne() throws IOException {
        int n = 30_000;
        String chain = IntStream.range(1, n)
                .mapToObj(i -> " &\r\n(p" + i + " ==> p" + (i + 1) + ")")
                .collect(joining("", "(p1", ") ==> p" + n));
        Path file = Files.writeString(folder.resolve("chain.txt"), chain, UTF_16);
        assertThat(run("logic valid --file \"" + file + "\"")).isEqualTo(new Run(0, "valid\n", ""));
        Files.writeString(file, chain.replace("(p7 ==> p8)", "true"));
        assertThat(run("logic valid --file \"" + file + "\"").out()).contains("p7=true p8=false");
        Files.writeString(file, chain.replace("(p7 ==> p8)", "(p7 ==> )"));
        assertRefused(run("logic valid --file \"" + file + "\""), "chain.txt:8: column 9: expected a formula");
    }

    @Test
    void answersAtTheLimitOfNestingAndRefusesPastIt() {
        String deepest = "p ==> ".repeat(10_000) + "p";
        assertThat(run("logic valid \"" + deepest + "\"").exit()).isZero();
        assertRefused(run("logic valid \"p ==> " + deepest + "\""), "limit of 10000 levels");
    }

    @Test
    void drawsQueensAndWritesAnEncodingThatSolveReads() {
        Path file = folder.resolve("queens.cnf");
        Run run = run("queens 12 --dimacs \"" + file + "\"");
        assertThat(run.exit()).isEqualTo(10);
        assertThat(Boards.fault(
                        12, run.out().lines().map(row -> row.indexOf('Q') / 2).toList()))
                .isEmpty();
        assertThat(run("solve \"" + file + "\"").exit()).isEqualTo(10);
        run("plan --from \"A B\" --to \"B A\" --max-moves 1 --dimacs \"" + file + "\"");
        assertThat(run("solve \"" + file + "\"").exit()).isEqualTo(20);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            Tseitin.toCnf    @ return List.empty();           @ logic sat "p & q"   @ no model of the formula
            Tseitin.toCnf    @ return List.of(Clause.of());   @ logic valid "p | q" @ the formula has a model
            Tseitin.toCnf    @ return List.of(Clause.of());   @ logic cnf WIDE      @ the formula has a model
            Tseitin.toCnf    @ throw new satlab.formula.Todo("toCnf"); @ logic sat p @ toCnf is not written yet
            Logic.polarities @ return TreeMap.empty();        @ logic polarities p  @ an occurrence of p
            Queens.decode    @ return List.range(0, n);       @ queens 4            @ share a diagonal
            Queens.encode    @ return TreeSet.of(Clause.of()); @ queens 4           @ 4 queens can be placed
            BlocksWorld.decode @ return List.empty();         @ plan --from A|B --to "A B" @ goal is not reached
            BlocksWorld.encode @ return TreeSet.of(Clause.of()); @ plan --from A --to A @ still searching
            """)
    void neverPrintsAStudentsWrongAnswer(String method, String body, String line, String message) {
        String wide = IntStream.range(0, 60)
                .mapToObj(i -> i % 2 == 0 ? "p" + i : "~p" + i)
                .collect(joining("&"));
        Solutions edited = Solutions.model().body(method, body);
        assertRefused(Run.asStudent(edited, method, words(line.replace("WIDE", wide))), message);
    }

    private static void assertRefused(Run run, String message) {
        assertThat(run.err()).contains(message).hasLineCount(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.exit()).isEqualTo(2);
    }

    private static Run run(String line) {
        return Run.of(words(line));
    }

    private static Object[] words(String line) {
        return Pattern.compile("\"([^\"]*)\"|\\S+")
                .matcher(line)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toArray();
    }
}
