package satlab.suites;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rubric;
import satlab.grader.course.StageFile;
import satlab.solver.Solver;
import satlab.suites.contract.Input;
import satlab.suites.contract.Mistake;
import satlab.suites.contract.Problem;
import satlab.suites.contract.Spec;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Definitions;
import satlab.suites.kit.Group;
import satlab.suites.notation.Example;
import satlab.suites.notation.Notation;
import satlab.testing.Solutions;
import satlab.testing.StoredSolution;

/** Holds each mistake that students' examples should catch against a real wrong solution, and a short example. */
class MistakesTest {
    private static final Set<String> ONE_OPERATOR = Set.of("literalVariable", "isPositive", "isNegative", "complement");
    private static final Group ONE_CASE = Group.of("one case", 0);
    private static final int LONGEST_CALL = 130;
    private static final int LARGEST_COMPARED = 32;

    static List<String> exercises() {
        return Rubric.standard().exercises().stream()
                .filter(Definitions::isWritten)
                .map(Exercise::name)
                .filter(name -> !Definitions.of(name).allMistakes().isEmpty())
                .toList();
    }

    @Test
    void theCoursesOwnExercisesHaveThreeToSix() {
        List<String> stored = StoredSolution.all().stream()
                .flatMap(one -> one.loses().stream())
                .toList();
        assertThat(Catalogue.exercises())
                .filteredOn(one ->
                        one.stage() >= 1 && one.stage() <= 3 && !one.methods().isEmpty())
                .map(Exercise::name)
                .filteredOn(name -> stored.contains(name) && !ONE_OPERATOR.contains(name))
                .isNotEmpty()
                .allSatisfy(name ->
                        assertThat(Definitions.of(name).allMistakes()).as(name).hasSizeBetween(3, 6));
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void eachIsCaughtByAShortExample(String exercise) {
        assertCaught(Definitions.of(exercise));
    }

    /** A stored solution stands for a mistake if its {@code mistake} has words of the description. */
    @Tag("slow")
    @TestFactory
    List<DynamicTest> eachFailsOnTheSameCasesAsAStoredSolution(@TempDir Path folder) throws IOException {
        List<StoredSolution> stored = StoredSolution.all().stream()
                .filter(one -> one.status().isEmpty()
                        && exercises().contains(one.loses().orElse("")))
                .filter(one -> Definitions.of(one.loses().get()).allMistakes().stream()
                        .anyMatch(mistake -> makes(one, mistake)))
                .toList();
        Map<StoredSolution, ClassLoader> loaders = compile(stored, folder);
        return exercises().stream()
                .flatMap(exercise -> agreements(Definitions.of(exercise), loaders).stream())
                .toList();
    }

    private static <I extends Input<I>> void assertCaught(Definition<I> definition) {
        for (Mistake<I> mistake : definition.allMistakes()) {
            assertThat(definition.allCases().small().stream()
                            .filter(input -> input.size() <= LARGEST_COMPARED && definition.shows(input, mistake))
                            .map(input -> example(definition, input))
                            .anyMatch(example -> example.call().length() <= LONGEST_CALL
                                    && definition.outside(example.arguments()).isEmpty()
                                    && definition
                                            .objection(example.arguments(), example.answer())
                                            .isEmpty()
                                    && definition.caughtBy(example.arguments()).contains(mistake)))
                    .as(mistake.description())
                    .isTrue();
        }
    }

    /** Reads the line that a student would write: the call as a report shows it, and the model's answer. */
    @SuppressWarnings("unchecked") // Only promote answers with a function.
    private static <I extends Input<I>> Example example(Definition<I> definition, I input) {
        Code model = Code.in(MistakesTest.class.getClassLoader(), definition.exercise());
        List<Object> answers = new ArrayList<>();
        UnaryOperator<Object> noting = answer -> {
            answers.add(answer);
            return answer;
        };
        Spec<I> spec = definition.on((method, arguments) -> {
            Object answer = model.invoke(method, arguments);
            return answer instanceof Function<?, ?> && !(answer instanceof Iterable<?>)
                    ? ((Function<Object, Object>) answer).andThen(noting)
                    : noting.apply(answer);
        });
        assertThat(ONE_CASE.failureOn(spec, input)).isEmpty();
        return definition.read(
                spec.logic(input).lines().findFirst().orElseThrow() + " = " + Notation.write(answers.get(0)));
    }

    private static <I extends Input<I>> List<DynamicTest> agreements(
            Definition<I> definition, Map<StoredSolution, ClassLoader> loaders) {
        String name = definition.exercise().name();
        return definition.allMistakes().stream()
                .map(mistake -> DynamicTest.dynamicTest(
                        name + ": " + mistake,
                        () -> assertThat(loaders.keySet())
                                .filteredOn(one -> one.loses().orElseThrow().equals(name) && makes(one, mistake))
                                .map(one -> disagreement(
                                        definition, mistake, Code.in(loaders.get(one), definition.exercise())))
                                .as("%s: where each solution differs from \"%s\"", name, mistake)
                                .contains(Optional.empty())))
                .toList();
    }

    private static <I extends Input<I>> Optional<I> disagreement(
            Definition<I> definition, Mistake<I> mistake, Code code) {
        Spec<I> spec = definition.on(code);
        return definition.allCases().small().stream()
                // Nothing stops a solution here, and some count up to the highest variable.
                .filter(input ->
                        input.size() <= LARGEST_COMPARED && !input.toString().matches("(?s).*\\d{5}.*"))
                .filter(input -> definition.shows(input, mistake)
                        ? ONE_CASE.failureOn(spec, input).isEmpty()
                        : ONE_CASE.failureOn(spec, input).isPresent() && !learns(input))
                .findFirst();
    }

    /** Students get no solver, so what satisfy does after a conflict is unknown, and a catch there is not counted. */
    private static boolean learns(Input<?> input) {
        return input instanceof Problem problem
                && Solver.satisfy(problem.formula().given())
                                .history()
                                .last()
                                .formula()
                                .size()
                        > problem.formula().clauses().size();
    }

    private static boolean makes(StoredSolution solution, Mistake<?> mistake) {
        return solution.mistake()
                .filter(words -> !words.isEmpty() && mistake.description().contains(words))
                .isPresent();
    }

    /** Gives each solution's edited classes names of their own, so that one run of the compiler does for all. */
    private static Map<StoredSolution, ClassLoader> compile(List<StoredSolution> solutions, Path folder)
            throws IOException {
        URLClassLoader all =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, MistakesTest.class.getClassLoader());
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-nowarn", "-d", folder.toString()));
        Map<StoredSolution, ClassLoader> loaders = new HashMap<>();
        for (StoredSolution solution : solutions) {
            String suffix = "_" + loaders.size();
            Set<StageFile> edited = solution.edits().keySet().stream()
                    .map(target -> Solutions.fileOf((String) target))
                    .collect(Collectors.toSet());
            Solutions texts = Solutions.model().edit(solution.edits());
            for (StageFile file : edited) {
                String text =
                        texts.text(file.simpleName()).replaceAll("\\b" + file.simpleName() + "\\b", "$0" + suffix);
                arguments.add(Files.writeString(folder.resolve(file.simpleName() + suffix + ".java"), text)
                        .toString());
            }
            loaders.put(solution, new ClassLoader(all) {
                @Override
                public Class<?> loadClass(String name) throws ClassNotFoundException {
                    return super.loadClass(
                            Catalogue.file(name).filter(edited::contains).isPresent() ? name + suffix : name);
                }
            });
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        return loaders;
    }
}
