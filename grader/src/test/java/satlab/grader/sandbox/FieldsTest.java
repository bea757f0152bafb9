package satlab.grader.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Report;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;
import satlab.testing.Marks;
import satlab.testing.Solutions;

class FieldsTest {
    private static final String HELPERS = """
            static int spin() { while (ONE.size() == 1) {} return 1; }
            static int dive(int n) { return dive(n + 1) + 1; }
            static int later() { throw new Todo("later"); }""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FORBIDDEN   | static final int BAD = (int) new java.io.File("a").length();
            FORBIDDEN   | static int BAD; static { try { System.exit(1); } catch (Throwable t) { BAD = 1; } }
            ERROR       | static final int BAD = Integer.parseInt("one");
            ERROR       | static final int WORSE = 1 / "".length(), BAD = WORSE + 1;
            ERROR       | static final int BAD; static { int n = 0; for (int i = 0; i < 2; i++) n += i; BAD = 1 / --n; }
            ERROR       | static final int BAD = dive(0);
            TODO        | static final int BAD = later();
            OVER_BUDGET | static final int BAD = spin();
            """)
    void aFieldWithNoValueFailsOnlyItsReaders(Status status, String field) {
        Solutions solution = Solutions.model()
                .add("Formula", "static final TreeSet<Integer> ONE = TreeSet.of(1);\n" + field)
                .add("Formula", "static final Integer MINUS = -ONE.head();\n" + HELPERS)
                .body("Formula.complement", "return MINUS * literal;")
                .body("Formula.isUnitClause", "return clause.literals().size() == BAD;");

        Report report = Marks.of(solution, "complement", "isUnitClause", "isValidClause");

        ExerciseResult reader = Marks.exercise(report, "isUnitClause");
        assertThat(Marks.losers(report)).containsExactly("isUnitClause");
        assertThat(reader.status()).isEqualTo(status);
        assertThat(reader.message()).contains("the field BAD has no value");
        assertThat(reader.failure().orElseThrow().place())
                .isEqualTo(new Place("Formula.java", Marks.lineOf(solution.text("Formula"), field)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FORBIDDEN | final int bad = (int) new java.io.File("a").length();
            FORBIDDEN | int bad; { try { System.exit(1); } catch (Throwable t) { bad = 1; } }
            ERROR     | final int worse = 1 / "".length(), bad = worse + 1;
            ERROR     | final long bad; { int n = 0; for (int i = 0; i < 2; i++) n += i; bad = 1 / --n; }
            """)
    void aFieldOfAnObjectFailsOnlyItsReadersToo(Status status, String field) {
        Solutions solution = Solutions.model()
                .add("ThreeColoring", field + "\nfinal String after = \"a\".trim(); { System.out.print(after); }")
                .body("ThreeColoring.decode", "throw new IllegalStateException(\"\" + bad);");

        Report report = Marks.of(solution, "encode", "decode");

        assertThat(Marks.losers(report)).containsExactly("decode");
        assertThat(Marks.exercise(report, "encode").output()).isEqualTo("a");
        assertThat(Marks.exercise(report, "decode").status()).isEqualTo(status);
        assertThat(Marks.exercise(report, "decode").message()).contains("the field bad has no value");
    }

    @Test
    void anObjectsFieldIsNoWayRoundTheBudget() {
        Solutions solution = Solutions.model().add("ThreeColoring", """
                final int unread = spin();
                static int spin() { while ("".isEmpty()) {} return 1; }""");

        assertThat(Marks.exercise(Marks.of(solution, "encode"), "encode").status())
                .isEqualTo(Status.OVER_BUDGET);
    }

    @Test
    void aFailureThatNobodyReadsCostsNothingAndIsNoted() {
        Solutions solution = Solutions.model()
                .add("Formula", """
                        interface Limits { int ONE = "a".length(); Object LOG = new Thread(); }
                        static final class Heir implements Limits {}
                        static { if (Heir.ONE == 1) { throw new IllegalStateException("no"); } }
                        static final int TWO = Heir.ONE * 2;""")
                .body("Formula.isUnitClause", "return clause.literals().size() == TWO - 1;");

        Report report = Marks.of(solution, "isUnitClause");

        assertThat(Marks.losers(report)).isEmpty();
        assertThat(report.notes())
                .anyMatch(note -> note.review() && note.text().startsWith("the field LOG has no value"))
                .anyMatch(note -> !note.review() && note.text().startsWith("a static block failed"));
    }

    @Test
    void initialisersThatSucceedMeanWhatTheyDoInJava() {
        Solutions solution = Solutions.model().add("Formula", """
                        static int count;
                        static final int A = count++, B = count++;
                        static long c, d = c = 5;
                        static final StringBuilder TEXT = new StringBuilder(A == 0 ? "a" : "b");
                        static { long n = 3; TEXT.append(n); if (B == 0) { n = 4; } TEXT.append('-'); }
                        static { switch (TEXT.toString()) { case "a3-" -> TEXT.append('s'); default -> {} } }
                        static { while (count < 4) { count++; } }
                        static { for (String s : new String[] {"x"}) { synchronized (TEXT) { TEXT.append(s); } } }
                        static { try { Integer.parseInt(""); } catch (RuntimeException e) { c++; } finally { d++; } }
                        static final Object LAST = new StringBuilder(switch (B) { case 1 -> "z"; default -> ""; });
                        enum Sign { PLUS(1), MINUS(-1) { }; Sign(int value) {} }""").body("Formula.complement", """
                        System.out.print("" + A + B + count + c + d + TEXT + LAST + Sign.valueOf("MINUS"));
                        return -literal;""");

        Report report = Marks.of(solution, "complement");

        assertThat(Marks.exercise(report, "complement").output()).isEqualTo("01466a3-sxzMINUS");
        assertThat(report.notes()).isEmpty();
    }
}
