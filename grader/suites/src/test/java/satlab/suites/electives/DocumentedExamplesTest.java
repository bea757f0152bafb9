package satlab.suites.electives;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import satlab.dpll.Dpll;
import satlab.dpll.Observer;
import satlab.dpll.SortedLists;
import satlab.formula.Clause;
import satlab.grader.course.Catalogue;
import satlab.logic.Logic;
import satlab.logic.Prop;
import satlab.logic.Tseitin;
import satlab.problems.Cardinality;
import satlab.problems.Planner;
import satlab.problems.Puzzle;
import satlab.testing.Solutions;

/** Runs each {@code call(...)  =  result} in the electives' Javadoc and chapters on the model answer. */
class DocumentedExamplesTest {
    // The calls on a store, which need its state, are fixed cases of its suite.
    private static final Pattern EXAMPLE =
            Pattern.compile("(?m)^(?: {5}\\* )?(\\w+)\\((.*)\\) {2,}= {2}(.*?)(?: +//.*)?$");

    private static final String HANDOUT = Solutions.read(Solutions.ROOT.resolve("stages.md"));

    @TestFactory
    Stream<DynamicTest> everyExampleIsTrue() {
        Stream<String> sources = Catalogue.files().stream()
                .filter(file -> Catalogue.stage(file.stage()).elective())
                .map(file -> Solutions.read(Solutions.ROOT.resolve(file.path())));
        var examples = Stream.concat(sources, Stream.of(HANDOUT.substring(HANDOUT.indexOf("## Electives"))))
                .flatMap(text -> EXAMPLE.matcher(text).results())
                .toList();
        assertThat(examples).hasSizeGreaterThan(60);
        return examples.stream()
                .map(example -> DynamicTest.dynamicTest(
                        example.group(),
                        () -> assertThat(show(call(example.group(1), example.group(2))))
                                .isEqualTo(example.group(3))));
    }

    @Test
    void theHandoutShowsTheRealRunOfTheSearch() {
        String clauses = "{{1, 2}, {1, 3}, {1, 4}, {-1, 2}, {-2, -1}, {-4, -3, -2}, {-4, 3}}";
        java.util.List<String> steps = new ArrayList<>();
        Dpll.search(formula(clauses), new Observer() {
            @Override
            public void assumed(int literal) {
                steps.add("assume " + literal);
            }

            @Override
            public void retracted(int literal) {
                steps.add("retract " + literal);
            }
        });
        assertThat(HANDOUT).contains(clauses);
        assertThat(Pattern.compile("(assume|retract) -?\\d").matcher(HANDOUT).results())
                .map(step -> step.group())
                .isEqualTo(steps);
    }

    private static Object call(String method, String arguments) {
        String[] a = arguments.split(", (?![^{\\[]*[}\\]])", -1);
        return switch (method) {
            case "not" -> Logic.not(Prop.parse(a[0]));
            case "and" -> Logic.and(Prop.parse(a[0]), Prop.parse(a[1]));
            case "or" -> Logic.or(Prop.parse(a[0]), Prop.parse(a[1]));
            case "implies" -> Logic.implies(Prop.parse(a[0]), Prop.parse(a[1]));
            case "iff" -> Logic.iff(Prop.parse(a[0]), Prop.parse(a[1]));
            case "simplify" -> Logic.simplify(Prop.parse(a[0]));
            case "propVariables" -> Logic.propVariables(Prop.parse(a[0]));
            case "eval" -> Logic.eval(TreeSet.ofAll(numbers(a[0])), Prop.parse(a[1]));
            case "satisfiable" -> Logic.satisfiable(Prop.parse(a[0]));
            case "valid" -> Logic.valid(Prop.parse(a[0]));
            case "polarities" -> Logic.polarities(Prop.parse(a[0]), Prop.parse(a[1]));
            case "toCnf" -> Tseitin.toCnf(Prop.parse(a[0]));
            case "intersects" -> SortedLists.intersects(numbers(a[0]), numbers(a[1]));
            case "solve" -> Dpll.solve(formula(arguments));
            case "solveProp" -> Dpll.solveProp(Prop.parse(a[0]));
            case "atMostOne" -> Cardinality.atMostOne(numbers(a[0]), Integer.parseInt(a[1]));
            case "shortestPlan" ->
                Planner.shortestPlan(Puzzle.of(a[0].split("\"", -1)[1], a[1].split("\"", -1)[1]), Dpll::solve);
            default -> throw new AssertionError("no way to run an example of " + method);
        };
    }

    private static List<Integer> numbers(String text) {
        return List.ofAll(Pattern.compile("-?\\d+").matcher(text).results().map(n -> Integer.valueOf(n.group())));
    }

    private static TreeSet<Clause> formula(String text) {
        return TreeSet.ofAll(Pattern.compile("\\{.*?}")
                .matcher(text.substring(1))
                .results()
                .map(clause -> new Clause(TreeSet.ofAll(numbers(clause.group())))));
    }

    private static String show(Object value) {
        if (value instanceof Option<?> option) {
            return option.map(present -> "Some(" + show(present) + ")").getOrElse("None");
        }
        if (value instanceof TreeMap<?, ?> map) {
            return map.toList().map(entry -> entry._1 + ": " + entry._2).mkString("{", ", ", "}");
        }
        if (value instanceof TreeSet<?> set) {
            return set.mkString("{", ", ", "}");
        }
        return value instanceof Seq<?> list ? list.mkString("[", ", ", "]") : value.toString();
    }
}
