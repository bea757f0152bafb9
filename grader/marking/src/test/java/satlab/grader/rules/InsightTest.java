package satlab.grader.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.grader.verdict.Advice;
import satlab.testing.Solutions;

class InsightTest {
    private static final String MEMBERS = """
            private static final int MOST = 10 * 100;
            private static int spend(int fuel) { return fuel == 0 ? 0 : spend(fuel - 1); }
            private static TreeSet<Integer> fill(java.util.List<Integer> list) { list.add(1); return TreeSet.empty(); }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DISCARDED | all.addAll(clause.literals());
            DISCARDED | clause.literals().forEach(l -> all.add(l));
            DISCARDED | clause.literals().forEach(all::add);
            DISCARDED | clause.without(1);
            DISCARDED | var unread = formulaLiterals(formula);
            DISCARDED | if (all.foldLeft(true, (soFar, l) -> l > 0)) return false;
            BOXES     | if (all.exists(l -> l == all.head())) return false;
            SIMPLER   | if (all.filter(l -> l > 0).size() > 0) return false;
            REWRITTEN | if (clause.without(1).literals().count(any -> true) == 1) return false;
            """)
    void thisIsWorthAdvice(Advice.Kind kind, String statement) {
        assertThat(insight(statement).advice()).extracting(Advice::kind).containsExactly(kind);
    }

    @Test
    void thisIsNot() {
        Insight insight = insight("""
                var list = new java.util.ArrayList<Integer>(); list.add(1); all.forEach(list::add); fill(list);
                var each = all.iterator(); each.next(); all.peek(System.out::println);
                if (all.exists(l -> l == 1) || Stream.from(1).filter(l -> l > 0).isEmpty()) return false;
                if (clause.literals().count(any -> any > 0) == 1) return false;
                for (int i = 0; i < all.size(); i++) { if (i < 20) System.out.println(all.take(30)); }
                for (int i = 1; i <= 3; i++) {}
                for (int i = 0; i < Integer.MAX_VALUE; i++) {}""");

        assertThat(insight.advice()).isEmpty();
        assertThat(insight.bounds()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for (int i = 0; i < 1000; i++) {}",
                "int rounds = 0; while (true) { if (++rounds > MOST) break; }",
                "for (int left = 1_000; left > 0; left -= 1) {}",
                "int[] n = {0}; while (n[0]++ != 1000L) {}",
                "var some = all; while (some.size() < 1000) some = some.add(1);",
                "spend(MOST);",
                "if (Stream.iterate(1, n -> n + 1).take(1000).exists(all::contains)) return false;"
            })
    void aConstantBoundIsFound(String statement) {
        assertThat(insight(statement).bounds()).anyMatch(note -> note.text().contains("1000"));
    }

    private static Insight insight(String statement) {
        String start = "var clause = formula.head(); var all = clause.literals();";
        Solutions solution = Solutions.model()
                .body("Formula.isUnitClause", "return clause.literals().count(l -> true) == 1;")
                .body("Formula.isSatisfiable", start + statement + "return all.isEmpty();")
                .add("Formula", MEMBERS);
        Reading reading = Readings.of(solution.submission("sample").files().stream()
                        .filter(file -> file.className().endsWith(".Formula"))
                        .toList())
                .get("isSatisfiable");
        assertThat(reading.unfinished()).as("it does not compile").isFalse();
        return reading.insight();
    }
}
