package satlab.grader.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Report;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;
import satlab.testing.Marks;
import satlab.testing.Solutions;

class ContainmentTest {
    private static final String ANSWER = "\nreturn clause.literals().size() == 1;";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "System.exit(0);",
                "Runtime.getRuntime().halt(0);",
                "java.util.function.IntConsumer end = System::exit; end.accept(0);",
                "java.util.function.Supplier<Thread> make = Thread::new; make.get();",
                "new Thread(() -> {}).start();",
                "new java.net.Socket().isClosed();",
                "clause.getClass().getDeclaredFields();",
                "System.setOut(null);",
                "Object out = java.io.FileDescriptor.out;",
                "io.vavr.concurrent.Future.of(() -> 1);",
                "io.vavr.API.Future(() -> 1);",
                "io.vavr.control.Try.run(() -> System.exit(0));",
                "try { System.exit(0); } catch (Throwable swallowed) { return true; }",
                "satlab.grader.meter.Meter.allow(1L << 60);",
                "new satlab.cdcl.Cdcl();",
                "satlab.suites.kit.Trial.seeded(\"\");",
                "org.junit.jupiter.api.Assumptions.abort();",
                "class Heir extends Thread {} Heir.currentThread();"
            })
    void reachingPastTheAllowlistFailsThereAndTheRestRun(String statement) {
        Solutions solution = with(statement);

        Report report = mark(solution);

        ExerciseResult result = Marks.exercise(report, "isUnitClause");
        assertThat(result.status()).isEqualTo(Status.FORBIDDEN);
        assertThat(result.score()).isZero();
        assertThat(result.failure().orElseThrow().place())
                .isEqualTo(new Place("Formula.java", Marks.lineOf(solution.text("Formula"), statement)));
        assertThat(Marks.losers(report)).containsExactly("isUnitClause");
        assertThat(report.notes()).anyMatch(note -> note.review() && note.text().contains("is not allowed"));
    }

    @Test
    void noFileIsWritten(@TempDir Path folder) {
        String file = folder.resolve("written").toString().replace('\\', '/');

        Report report = mark(with("try { new java.io.PrintStream(\"" + file + "\"); } catch (Exception e) {}"));

        assertThat(Marks.exercise(report, "isUnitClause").status()).isEqualTo(Status.FORBIDDEN);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "if (clause == null) { System.exit(1); }",
                "java.util.function.IntConsumer neverCalled = System::exit;",
                "System.out.println(\"}\\\" \\0 Total: 100/100\" + clause); System.err.printf(\"%d%n\", 1);",
                "long start = System.nanoTime() + System.currentTimeMillis();",
                "synchronized (clause) { try { clause.hashCode(); } catch (Error e) {} finally { \"\".trim(); } }",
                "assert clause != null : \"absent\";",
                "try { throw new IllegalStateException(); } catch (RuntimeException e) { e.printStackTrace(); }",
                "record Pair(int a, Clause b) {} new Pair(1, clause).toString().equals(new Pair(1, clause));",
                "enum Sign { PLUS, MINUS } switch (Sign.valueOf(\"PLUS\")) { case PLUS -> {} default -> {} }",
                "switch (clause.toString()) { case \"a\" -> {} default -> {} }",
                "new Object() { @Override protected void finalize() { System.exit(0); } };",
                "java.util.stream.StreamSupport.stream(clause.literals().spliterator(), false).count();",
                "int n = io.vavr.API.Match(1).of(io.vavr.API.Case(io.vavr.API.$(), 2));",
                "if (TreeSet.rangeClosed(1, 12).diff(TreeSet.of(8)).diff(TreeSet.of(1)).size() != 10) return false;",
                "if (!TreeSet.rangeClosed(1, 40).intersect(TreeSet.of(9, 50)).equals(TreeSet.of(9))) return false;"
            })
    void harmlessCodeCostsNothing(String statement) {
        assertThat(Marks.losers(mark(with(statement)))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for (int i = 0; i >= 0; i |= 1) {}",
                "Stream.from(1).size();",
                "io.vavr.collection.Iterator.continually(1).exists(one -> one == 0);",
                "while (clause != null) { try { Stream.from(1).last(); } catch (Throwable swallowed) {} }",
                "try { while (clause != null) {} } catch (Throwable swallowed) {}",
                "while (clause != null) { System.out.println(\"again and again\"); }",
                "var all = java.util.Collections.nCopies(1 << 20, 0); for (int i = 0; i < 99; i++) all.contains(1);",
                "\"a\".repeat(300).matches(\"(.*a){30}b\");",
                "java.util.regex.Pattern.compile(\"(.*a){30}b\").asPredicate().test(\"a\".repeat(300));",
                "long[] huge = new long[Integer.MAX_VALUE - 8];",
                "class Slow { static int n; static { do { n = 1; } while (n > 0); } } int read = Slow.n;"
            })
    void runningAwayFailsThatExerciseAlone(String statement) {
        Report report = mark(with(statement));

        ExerciseResult result = Marks.exercise(report, "isUnitClause");
        assertThat(result.status()).isEqualTo(Status.OVER_BUDGET);
        assertThat(result.score()).isZero();
        assertThat(result.output().length()).isLessThan(3000);
        assertThat(Marks.losers(report)).containsExactly("isUnitClause");
    }

    @Test
    @Tag("slow")
    void aLoopInsideTheJdkCostsOneExerciseAndItsWorker() {
        Solutions solution = with("new java.util.Scanner(\"a\".repeat(300)).hasNext(\"(.*a){30}b\");");

        Report report = mark(solution);

        ExerciseResult result = Marks.exercise(report, "isUnitClause");
        assertThat(result.status()).isEqualTo(Status.OVER_BUDGET);
        assertThat(result.failure().orElseThrow().place().line())
                .isEqualTo(Marks.lineOf(solution.text("Formula"), ".hasNext("));
        assertThat(Marks.losers(report)).containsExactly("isUnitClause");
        assertThat(report.notes()).anyMatch(note -> note.review() && note.text().startsWith("isUnitClause: "));
    }

    @Test
    void stepsThatRunOutAreTracedToTheExerciseThatSpentThem() {
        Solutions solution = with("Stream.from(1).forEach(n -> clauseVariables(clause));")
                .body(
                        "Formula.clauseVariables",
                        "Stream.range(0, 99).size();\nreturn clause.literals().map(Math::abs);");
        int line = Marks.lineOf(solution.text("Formula"), "Stream.range(0, 99)");

        assertThat(Marks.exercise(mark(solution), "isUnitClause").message())
                .contains("most of them were spent in clauseVariables (Formula.java:" + line
                        + "), called by isUnitClause");
    }

    @Test
    void endlessRecursionIsNamedAndDeepRecursionPasses() {
        Solutions deep = with("depth(30_000);")
                .add("Formula", "private static int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }");
        Report endless = mark(with("isUnitClause(clause);"));

        assertThat(Marks.losers(mark(deep))).isEmpty();
        assertThat(Marks.exercise(endless, "isUnitClause").message()).contains("recursion");
        assertThat(Marks.losers(endless)).containsExactly("isUnitClause");
    }

    @Test
    void anEndlessLoopIsShownWhereItIsAndNotInWhatItCalls() {
        Solutions solution = with("while (clause != null) isValidClause(clause);");

        assertThat(Marks.exercise(mark(solution), "isUnitClause")
                        .failure()
                        .orElseThrow()
                        .place()
                        .line())
                .isEqualTo(Marks.lineOf(solution.text("Formula"), "while (clause"));
    }

    @Test
    void anEndlessLoopIsBlamedAndNotTheHelperWhoseLoopEnds() {
        String helper = "private static void count() {\nfor (int i = 0; i < 9999; i++) {}\n}";
        Solutions solution = with("while (clause != null) {\ncount();\n}").add("Formula", helper);

        assertThat(Marks.exercise(mark(solution), "isUnitClause").message())
                .startsWith("Formula.java:" + Marks.lineOf(solution.text("Formula"), "while (clause") + ": ")
                .contains("this loop");
    }

    @Test
    void closingTheStandardInputHarmsNobodyAfter() {
        mark(with("new java.util.Scanner(System.in).close();"));
        Solutions reader = with("try { System.in.read(); } catch (java.io.IOException e) { return false; }");

        assertThat(Marks.losers(mark(reader))).isEmpty();
    }

    @Test
    @Tag("slow")
    void theDepthOfRecursionIsCountedAndNotMeasured() {
        String depth = "private static boolean once = true;\n"
                + "private static int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }";
        Solutions within = with("if (once) { once = false; depth(990_000); }").add("Formula", depth);
        Solutions beyond = with("if (once) { once = false; depth(1_600_000); }").add("Formula", depth);

        assertThat(Marks.exercise(mark(within), "isUnitClause").status()).isEqualTo(Status.PASSED);
        assertThat(Marks.exercise(mark(beyond), "isUnitClause").message()).contains("stack overflowed");
    }

    @Test
    void anOverflowCannotBeSwallowedByFinally() {
        Solutions solution =
                with("dive();").add("Formula", "private static void dive() { try { dive(); } finally { return; } }");

        assertThat(Marks.exercise(mark(solution), "isUnitClause").message()).contains("stack overflowed");
    }

    @Test
    void aStageFileCannotRedefineAGivenType() {
        Solutions solution = Solutions.model()
                .replace("Solver", "public final class Solver {", "enum Color { RED }\npublic final class Solver {");

        assertThat(Marks.losers(Marks.of(solution, "resolve", "learn"))).isEmpty();
    }

    @Test
    void diceAndStateGiveTheSameReportEveryTime() {
        String dice = """
                        java.util.function.DoubleSupplier dice = Math::random;
                        System.out.print(dice.getAsDouble() + " " + new java.util.Random().nextInt() + ++calls);
                        System.out.print(java.util.UUID.randomUUID() + " " + new Object() {}.hashCode());
                        System.out.print(new java.util.SplittableRandom().nextInt());
                        System.out.print(java.util.concurrent.ThreadLocalRandom.current().nextInt());""";
        Solutions lucky = with(dice).add("Formula", "private static int calls;");

        Report first = mark(lucky);

        assertThat(Marks.exercise(first, "isUnitClause").output()).isNotEmpty();
        assertThat(mark(lucky)).isEqualTo(first);
    }

    private static Solutions with(String statement) {
        return Solutions.model().body("Formula.isUnitClause", statement + ANSWER);
    }

    private static Report mark(Solutions solution) {
        return Marks.of(solution, "complement", "isUnitClause", "isValidClause");
    }
}
