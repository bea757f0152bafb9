package satlab.grader.questions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.mark.Grader;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Report;
import satlab.grader.questions.Question.Kind;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;
import satlab.suites.definition.Definitions;
import satlab.suites.notation.Example;
import satlab.suites.notation.Notation;
import satlab.testing.Marks;
import satlab.testing.Solutions;
import satlab.testing.WholeSolution;

/** {@code -Dsatlab.seeds=N} checks more sheets, and of each stage alone too. */
class QuestionsTest {
    private static final int SEEDS = Integer.getInteger("satlab.seeds", 1);
    private static final Grader GRADER = new Grader();

    @AfterAll
    static void stopTheWorker() {
        GRADER.close();
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("satlab.testing.WholeSolution#all")
    void everyStyleGetsAFullSheetWithRightAnswers(WholeSolution solution, @TempDir Path scratch)
            throws IOException, ReflectiveOperationException {
        List<SourceFile> files = solution.submission().files();
        for (int seed = 0; seed < SEEDS; seed++) {
            List<Integer> stages =
                    seed % 2 == 0 || !solution.stages().contains(2) ? solution.stages() : List.of(1 + seed / 2 % 3);
            List<Question> questions = ask(files, stages, solution.name().hashCode() + seed);

            assertThat(questions).as("stages %s", stages).hasSize(Questions.FULL);
            for (Question question : questions) {
                new Examiner(files, scratch).check(question);
            }
        }
    }

    @Test
    void neighboursGetOtherQuestionsAndARerunTheSame() {
        Submission model = Solutions.model().submission("model");
        Report report = GRADER.grade(model, Marks.plan(false, "eliminate", "resolve", "learn"));

        List<Question> first = Questions.about(GRADER, model, report, "a");

        assertThat(Questions.about(GRADER, model, report, "a")).isEqualTo(first);
        assertThat(Questions.about(GRADER, model, report, "b"))
                .filteredOn(question -> question.kind() == Kind.PREDICT)
                .isNotEmpty()
                .doesNotContainAnyElementsOf(first);
    }

    @Test
    void aLostPointGetsARepairAndWrongCodeNoOtherKind() {
        Submission wrong =
                Solutions.model().body("Solver.resolve", "return second;").submission("wrong");
        Report report = GRADER.grade(wrong, Marks.plan(false, "resolve", "isPureLiteral"));

        List<Question> questions = Questions.about(GRADER, wrong, report, "a");

        assertThat(questions)
                .filteredOn(question -> question.exercise().equals("resolve"))
                .singleElement()
                .satisfies(question -> {
                    assertThat(question.kind()).isEqualTo(Kind.REPAIR);
                    assertThat(question.code()).anyMatch(line -> line.text().contains("return second;"));
                    String call = question.setting().split("`", -1)[1];
                    String answer = question.parts().get(0).answer();
                    List<Object> arguments = assertRight("resolve", call, answer);
                    assertThat(arguments.get(2).toString()).isNotEqualTo(answer);
                    assertThat(Marks.exercise(report, "resolve")
                                    .failure()
                                    .orElseThrow()
                                    .java())
                            .doesNotContain(
                                    arguments.stream().map(Notation::java).collect(Collectors.joining(", ")));
                });
    }

    @Test
    void aStudentWithNoCodeGetsThreeQuestionsOnWhatCounts() {
        Submission nothing = new Submission("nothing", List.of(), List.of());
        Report report = GRADER.grade(nothing, Marks.plan(false, "isPureLiteral", "learn"));

        assertThat(Questions.about(GRADER, nothing, report, "a"))
                .hasSize(Questions.FEWEST)
                .doesNotHaveDuplicates()
                .allSatisfy(question -> assertRight(
                        question.exercise(),
                        question.setting().split("`", -1)[1],
                        question.parts().get(0).answer()));
    }

    @Test
    void practiceTakesTheStatedAnswersAndNoOthers() throws IOException {
        List<SourceFile> files = Solutions.model().submission("model").files();
        List<Question> questions = ask(files, List.of(1, 2, 3), 1);
        List<String> answers = questions.stream()
                .flatMap(question -> question.parts().stream())
                .map(Question.Part::answer)
                .toList();
        Question broken = questions.stream()
                .filter(question -> question.kind() == Kind.BREAK)
                .findFirst()
                .orElseThrow();
        Question trace = questions.stream()
                .filter(question -> question.kind() == Kind.TRACE)
                .findFirst()
                .orElseThrow();

        assertThat(practise(files, questions, answers)).contains(answers.size() + " of " + answers.size() + " checked");
        assertThat(practise(files, List.of(trace), List.of("[Nop]", "[Nop]", "{99}", "", "")))
                .contains("No. Try once more.", "Skipped.", "0 of 3 checked");
        assertThat(practise(
                        files,
                        List.of(trace),
                        List.of("[Nop]", trace.parts().get(0).answer(), "q")))
                .contains("1 of 1 checked");
        assertThat(practise(files, List.of(broken), List.of("{{", "q"))).contains("cannot be used", "0 of 0 checked");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {2 -1}            | {-1, 2}            | true
            -1, 2             | {-1, 2}            | true
            unit(1,{2,1})     | Unit(1, {1, 2})    | true
            Decide -8         | Decide(-8)         | true
            Decide 8          | Decide(-8)         | false
            pure 1 unit 2 {2} | [Pure(1), Unit(2, {2})] | true
            3                 | Some(3)            | true
            {1, 2}            | {-1, 2}            | false
            [Pure(2), Pure(1)]| [Pure(1), Pure(2)] | false
            """)
    void anAnswerMayBeTypedLoosely(String typed, String value, boolean same) {
        assertThat(Term.same(typed, value)).isEqualTo(same);
    }

    /** Checks an answer against the model's, and returns the call's arguments. */
    private static List<Object> assertRight(String exercise, String call, String answer) {
        Example example = Definitions.of(exercise).read(call + " = " + answer);
        Object model = satlab.suites.definition.Code.in(
                        QuestionsTest.class.getClassLoader(), Catalogue.exercise(exercise))
                .invoke(exercise, example.arguments().toArray());
        assertThat(example.answer()).as(call).isEqualTo(model);
        return example.arguments();
    }

    private static String practise(List<SourceFile> files, List<Question> questions, List<String> typed)
            throws IOException {
        StringWriter shown = new StringWriter();
        String input = typed.stream().collect(Collectors.joining("\n", "", "\n"));
        new Quiz(new BufferedReader(new StringReader(input)), new PrintWriter(shown, true), files, GRADER::probe)
                .run(questions);
        return shown.toString();
    }

    private static List<Question> ask(List<SourceFile> files, List<Integer> stages, long seed) {
        List<String> solved =
                Plan.select(stages, List.of()).stream().map(Exercise::name).toList();
        return List.of(GRADER.probe(new Composer(files, solved, List.of(), List.of(), seed))
                .orElseThrow());
    }
}
