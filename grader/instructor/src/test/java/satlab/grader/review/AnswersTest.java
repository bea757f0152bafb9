package satlab.grader.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.grader.classroom.adjust.Casebook.Task;
import satlab.grader.source.SourceFile;
import satlab.grader.verdict.Place;

/** Which answers are equal, and which lines of a file are the student's. */
class AnswersTest {
    private static final List<Task> TASKS =
            List.of(new Task("f", "A.java", List.of("f")), new Task("g", "A.java", List.of("g")));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            true  | int f(int a) { return -a; }                     | int f(int b){/* b */return - b;}
            true  | int f(S s) { return s.m(x -> x).m(x -> x); }    | int f(S t) { return t.m(a -> a).m((b) -> b); }
            true  | int f(int g) { return g(g); }                   | int f(int n) { return g(n); }
            true  | int f() { return g(); } int g() { return 1; }   | int f() { return g(); } int g() { return 2; }
            true  | int f(S s) { return s.h(); } int h() { return 1; } | int f(S s) { return s.h(); }
            false | int f(int a, int b) { return a - b; }           | int f(int a, int b) { return b - a; }
            false | int f(int a) { return a > N ? 1 : 0; }          | int f(int a) { return a > M ? 1 : 0; }
            false | int f(int a) { return a + 1; }                  | int f(int a) { return a + 1L; }
            false | String f() { return "a b"; }                    | String f() { return "ab"; }
            false | int f(S s) { return s.min(); }                  | int f(S s) { return s.max(); }
            false | int f() { return h(); } int h() { return 1; }   | int f() { return h(); } int h() { return 2; }
            false | S f() { return m(A::h); } int h() { return 1; } | S f() { return m(A::h); } int h() { return 2; }
            false | int f() { return N; } int N = 1;                | int f() { return N; } int N = 2;
            false | void f() { for (a(); ; ) {} }                   | void f() { for (; ; a()) {} }
            false | int f() { return 1 # 2; }                       | int f() { return 1 # 3; }
            """)
    void answersAreEqualButForLayoutCommentsAndLocalNames(boolean equal, String one, String other) throws IOException {
        assertThat(answers(one).get("f").form().equals(answers(other).get("f").form()))
                .isEqualTo(equal);
    }

    @Test
    void aLineIsFoundInAnotherLayout() throws IOException {
        Answer one = answers("int f(S s) {\nreturn s.map(x -> x)\n.filter(p)\n.size();\n}")
                .get("f");
        Answer other = answers("\n\nint f(S t)\n{\nreturn t\n.map(y -> y).filter(p)\n\n.size(); }")
                .get("f");

        assertThat(List.of(1, 2, 3, 4, 5).stream()
                        .map(line -> one.carry(new Place("A.java", line), other)
                                .orElseThrow()
                                .line()))
                .containsExactly(3, 5, 6, 8, 8);
        assertThat(one.carry(new Place("A.java", 6), other)).isEmpty();
    }

    @Test
    void codeTooDeepToParseIsInNoGroup() throws IOException {
        assertThat(answers("int f() { return " + "(".repeat(50_000) + "1" + ")".repeat(50_000) + "; }"))
                .isEmpty();
    }

    @Test
    void givenJavadocIsLeftOutHoweverItIsWrappedButNotWhatTheStudentWrote() {
        String given = "/**\n* Returns the literal with the other sign.\n*\n* <p>Law: twice is once.\n*/";
        String source = """
                /**
                 * Returns the literal
                 * with the other sign.
                 * I could not get zero to work.
                 * <p>
                 * Law: twice is once.
                 */
                int f();
                /**
                 * My own helper, which is documented at length.
                 */
                /** Returns the literal */ int h();
                """;

        assertThat(GivenJavadoc.lines(source, given).stream()).containsExactly(1, 2, 3, 5, 6, 7);
    }

    private static Map<String, Answer> answers(String members) throws IOException {
        try (Answers answers = new Answers(TASKS)) {
            return answers.of(List.of(new SourceFile("A.java", "p.A", "class A { " + members + " }\n")));
        }
    }
}
