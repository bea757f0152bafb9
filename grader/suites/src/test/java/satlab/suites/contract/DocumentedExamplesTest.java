package satlab.suites.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.Stream;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import satlab.extended.ExtendedFormula;
import satlab.formula.Clause;
import satlab.formula.Formula;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.solver.Result;
import satlab.testing.Solutions;

/** Runs each {@code call = result} of the Javadoc and the handout of stages 1 to 3 on the model answer. */
class DocumentedExamplesTest {
    private static final Map<String, Function<TreeSet<Clause>, Object>> PROMOTED =
            Map.of("Formula::formulaLiterals", Formula::formulaLiterals, "TreeSet::size", TreeSet::size);

    static List<String> examples() {
        List<String> examples = new ArrayList<>();
        Specs.exercises().forEach(exercise -> examples.addAll(javadoc(exercise)));
        String handout = Solutions.read(Solutions.ROOT.resolve("stages.md"));
        for (String chapter : handout.split("(?m)^## ", -1)) {
            if (chapter.matches("(?s)Stage [123]:.*")) {
                List<String> found = examples(chapter, "```text\n(.*?)```");
                assertThat(found).isNotEmpty();
                examples.addAll(found);
            }
        }
        return examples;
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleIsTrue(String example) {
        Notation text = new Notation(example);
        Method method = Specs.method(Catalogue.exercise(example.substring(0, example.indexOf('('))));
        text.expect(method.getName() + "(");
        if (method.getName().equals("promote")) {
            String name = example.substring(example.indexOf('(') + 1, example.indexOf(')'));
            text.expect(name + ").apply(");
            Object actual = ExtendedFormula.promote(PROMOTED.get(name))
                    .apply(text.extended().given());
            assertResult(actual, actual instanceof Integer ? "int" : "TreeSet<Integer>", text);
        } else {
            Object actual = Specs.invoke(method, arguments(method, text).toArray());
            assertResult(actual, simple(method.getGenericReturnType()), text);
        }
    }

    @Test
    void everyExerciseHasExamplesAndItsSuiteRunsThem() throws Throwable {
        for (Exercise exercise : Specs.exercises().toList()) {
            List<List<Object>> run = new ArrayList<>();
            Spec<?> spec = Specs.of(exercise, (arguments, model) -> {
                run.add(arguments);
                return model.get();
            });
            spec.tests().get(0).getExecutable().execute();
            assertThat(javadoc(exercise)).as(exercise.name()).hasSizeBetween(2, run.size());
            // The suite passes promote a function of its own.
            for (String example : exercise.name().equals("promote") ? List.<String>of() : javadoc(exercise)) {
                Notation text = new Notation(example.substring(example.indexOf('(') + 1));
                assertThat(run).as(example).contains(arguments(Specs.method(exercise), text));
            }
        }
    }

    private static List<String> javadoc(Exercise exercise) {
        String source = Solutions.model().text(exercise.file().simpleName()).replaceAll("(?m)^ +\\* ", "");
        return examples(source, "<pre>\\{@code\n(.*?)}</pre>").stream()
                .filter(example -> example.startsWith(exercise.name() + "("))
                .toList();
    }

    /** Splits each block into examples. An indented line continues the one before it. */
    private static List<String> examples(String text, String block) {
        return Pattern.compile(block, Pattern.DOTALL)
                .matcher(text)
                .results()
                .map((MatchResult found) -> found.group(1).replaceAll("//.*", ""))
                .flatMap(lines -> lines.replaceAll("\n +", " ").lines())
                .toList();
    }

    private static List<Object> arguments(Method method, Notation text) {
        List<Object> arguments = new ArrayList<>();
        for (Type type : method.getGenericParameterTypes()) {
            arguments.add(read(simple(type), text));
        }
        return arguments;
    }

    private static void assertResult(Object actual, String type, Notation text) {
        text.expect(")");
        text.expect("=");
        if (actual instanceof Stream<?> stream) {
            assertThat(List.<Object>copyOf(stream.toJavaList()))
                    .containsExactlyInAnyOrderElementsOf(
                            text.list("[", "]", () -> text.literals().set()));
        } else if (actual instanceof Result result) {
            assertThat((Object) result.interpretation()).isEqualTo(read("Option<TreeSet<Integer>>", text));
        } else {
            assertThat(actual).isEqualTo(read(type, text));
        }
        text.end();
    }

    private static Object read(String type, Notation text) {
        if (type.startsWith("Option<")) {
            if (text.skip("None")) {
                return Option.none();
            }
            text.expect("Some(");
            Object value = read(type.substring("Option<".length(), type.length() - 1), text);
            text.expect(")");
            return Option.some(value);
        }
        return switch (type) {
            case "int", "Integer" -> text.literal().value();
            case "boolean" -> text.skip("true") || !text.skip("false");
            case "Clause" -> text.literals().clause();
            case "TreeSet<Integer>" -> text.literals().set();
            case "TreeSet<Clause>" -> text.cnf().given();
            case "TreeMap<Clause, Clause>" -> text.extended().given();
            case "TreeMap<Integer, Color>" -> TreeMap.ofAll(text.colors());
            case "Action$Unit" -> text.move().given();
            case "List<Action>" -> text.moves().given();
            case "List<Step>" -> text.history().given();
            case "Graph" -> text.network().given();
            default -> throw new IllegalArgumentException("no notation for " + type);
        };
    }

    private static String simple(Type type) {
        return type.getTypeName().replaceAll("[a-z]+\\.", "");
    }
}
