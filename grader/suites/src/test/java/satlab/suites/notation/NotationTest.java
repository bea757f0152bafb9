package satlab.suites.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vavr.Tuple2;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.lang.reflect.Type;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import satlab.extended.Action;
import satlab.extended.Step;
import satlab.formula.Clause;
import satlab.logic.Polarity;
import satlab.logic.Position;
import satlab.logic.Prop;
import satlab.problems.Move;
import satlab.problems.Puzzle;
import satlab.solver.Color;
import satlab.solver.Graph;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Definitions;

class NotationTest {
    private static final java.util.List<String> EXAMPLES = java.util.List.of(
            "eliminate(1, {{-1, 2}, {2} <- {2, 3}}) = {{2} <- {-1, 2}}",
            "backtrackToUnitClause({1}, [Decide(-1): {}, Nop: {{-1, 3}}]) = [Nop: {{-1, 3}, {1}}]",
            "learn({1, 2}, [Unit(-1, {-1, 2}), Pure(3), Decide(-2), Nop]) = {2}",
            "decode({-13, -11, 12}, nodes {1}, edges {}) = {1: GREEN}",
            "encode(nodes {1, 2}, edges {1-2}) = {{11, 12, 13}}",
            "satisfy({{-2, 1}, {-1, 2}, {1, 2}}) = Some({1, 2})",
            "interpretations({3}) = [{3}, {-3}]",
            "promote(TreeSet::size).apply({{} <- {1}}) = 1",
            "isSatisfiable({{1}, {-1, 2}}) = true");

    /** Each method names a type by what it returns. */
    interface Types {
        int number();

        boolean truth();

        String text();

        Clause clause();

        TreeSet<Clause> formula();

        TreeMap<Clause, Clause> extended();

        List<Action> actions();

        List<Step> history();

        Option<Action.Unit> unit();

        Stream<TreeSet<Integer>> stream();

        HashSet<Integer> hashed();

        Tuple2<Integer, List<Boolean>> pair();

        TreeMap<Integer, Color> colors();

        Graph graph();

        List<Prop> props();

        TreeMap<Position, Polarity> polarities();

        Tuple2<Puzzle, List<Move>> plan();

        Tree tree();

        Function<Integer, Integer> function();

        TreeSet<TreeSet<Integer>> unordered();
    }

    /** A type that can nest without end. */
    public record Tree(List<Tree> children) {}

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        number     @ -2147483648                         @ -2147483648
        text       @ "a \\"b\\" // c"                      @ "a \\"b\\" // c"
        formula    @ {{}, {-2, 1}}                       @ TreeSet.of(Clause.of(), Clause.of(-2, 1))
        extended   @ {{} <- {1}}                         @ TreeMap.of(Clause.of(), Clause.of(1))
        history    @ [Nop: {}]                           @ List.of(new Step(new Action.Nop(), TreeMap.empty()))
        unit       @ Some(Unit(1, {1}))                  @ Option.some(new Action.Unit(1, Clause.of(1)))
        stream     @ [{}, {1}]                           @ Stream.of(TreeSet.empty(), TreeSet.of(1))
        hashed     @ {7}                                 @ HashSet.of(7)
        pair       @ (1, [true])                         @ Tuple.of(1, List.of(true))
        colors     @ {0: RED}                            @ TreeMap.of(0, Color.RED)
        graph      @ nodes {}, edges {2-1}               @ new Graph(TreeSet.empty(), TreeSet.of(new Edge(2, 1)))
        props      @ [x1 <==> ~x2, true]                 @ List.of(Prop.parse("x1 <==> ~x2"), Prop.parse("true"))
        polarities @ {2.1: BOTH}                         @ TreeMap.of(Position.of(2, 1), Polarity.BOTH)
        plan       @ (Puzzle.of("1", ""), [1 onto table]) @ Tuple.of(Puzzle.of("1", ""), List.of(new Move(1, 0)))
        """)
    void aValueIsWrittenAsItWasReadAndAsJava(String type, String text, String java) {
        Object value = Notation.read(type(type), text);

        assertThat(Notation.write(value)).isEqualTo(text);
        assertThat(Notation.java(value)).isEqualTo(java);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        clause   @ { 2,1 ,\u22123, 1, } // any order @ {-3, 1, 2}
        truth    @ True;                        @ true
        actions  @ [decide -8, Nop()]           @ [Decide(-8), Nop]
        extended @ {{2} \u2190 {2}}                 @ {{2}}
        hashed   @ {2, 1}                       @ {1, 2}
        """)
    void whatPeopleTypeIsRead(String type, String typed, String written) {
        assertThat(Notation.write(Notation.read(type(type), typed))).isEqualTo(written);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        clause   @ {1, 0}                  @ 5  @ 0 is not a literal  @ variables start at 1
        clause   @ {1 2}                   @ 4  @ expected "," or "}" @ a clause is written like
        formula  @ {1, 2}                  @ 2  @ expected "{"        @ a formula is a set of clauses
        formula  @ {{1}                    @ 5  @ the end of the line @ a set of clauses
        number   @ 2147483648              @ 1  @ does not fit        @ smaller number
        number   @ 99999999999999999999    @ 1  @ too large           @ smaller number
        truth    @ maybe                   @ 1  @ found "maybe"       @ true or false
        actions  @ [Guess(1)]              @ 2  @ found "Guess"       @ Decide(-2)
        history  @ [Nop {}]                @ 6  @ expected ":"        @ newest first
        extended @ {{1}, {1} <- {1, 2}}    @ 7  @ a key twice         @ keep one
        props    @ [x1 & y]                @ 7  @ a variable such as  @ x1 & ~x2
        number   @ 1 2                     @ 3  @ is left over        @ its own line
        """)
    void anErrorHasItsColumnAndASuggestion(String type, String text, int column, String problem, String suggestion) {
        assertThatThrownBy(() -> Notation.read(type(type), text)).isInstanceOfSatisfying(NotationError.class, error -> {
            assertThat(error.column()).isEqualTo(column);
            assertThat(error.problem()).contains(problem);
            assertThat(error.suggestion()).contains(suggestion);
        });
    }

    @Test
    void sizeAndNestingHaveLimits() {
        assertThatThrownBy(() -> Notation.read(type("tree"), "Tree([".repeat(100_000)))
                .hasMessageContaining("nested over");
        assertThatThrownBy(() -> Notation.read(type("props"), "[" + "(".repeat(50_000)))
                .hasMessageContaining("nested");
        assertThatThrownBy(() -> new Cursor(" ".repeat(Cursor.LONGEST + 1))).isInstanceOf(NotationError.class);
        assertThat(Notation.tryToWrite(Stream.from(1), 64)).isEmpty();
        assertThat(Notation.show(Stream.from(1), 2)).isEqualTo("[1, 2, ...]");
    }

    @Test
    void someTypesHaveNoNotation() {
        assertThat(Notation.supports(type("function"))).isFalse();
        assertThat(Notation.supports(type("unordered"))).isFalse();
        assertThat(Notation.tryToWrite(new Object(), 1)).isEmpty();
    }

    @Test
    void aDamagedExampleIsRefusedOrJudgedAndNeverThrowsAnythingElse() {
        Random random = new Random(1);
        String junk = "{}[](),:=-<0123 9x/\"\u00e9\ud83d";
        int judged = 0;
        int refused = 0;
        for (int round = 0; round < 6000; round++) {
            String example = EXAMPLES.get(round % EXAMPLES.size());
            int at = random.nextInt(example.length());
            String line = example.substring(0, at)
                    + (random.nextBoolean() ? junk.charAt(random.nextInt(junk.length())) : "")
                    + example.substring(Math.min(example.length(), at + random.nextInt(3)));
            Definition<?> definition = Definitions.of(new Cursor(example).word());
            try {
                Example read = definition.read(line);
                if (definition.outside(read.arguments()).isEmpty()) {
                    definition
                            .objection(read.arguments(), read.answer())
                            .ifPresent(failure ->
                                    assertThat(failure.why()).as(line).doesNotContain("threw"));
                    assertThat(definition.read(read.toString())).as(line).isEqualTo(read);
                    judged++;
                }
            } catch (NotationError error) {
                assertThat(error.column()).as(line).isBetween(1, line.length() + 1);
                refused++;
            }
        }
        assertThat(List.of(judged, refused)).allMatch(count -> count > 1000);
    }

    private static Type type(String name) {
        try {
            return Types.class.getMethod(name).getGenericReturnType();
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(name, e);
        }
    }
}
