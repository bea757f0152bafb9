package satlab.suites.electives.dpll;

import static satlab.suites.electives.dpll.Script.Method.ADD;
import static satlab.suites.electives.dpll.Script.Method.CONTAINS;
import static satlab.suites.electives.dpll.Script.Method.PICK;
import static satlab.suites.electives.dpll.Script.Method.REMOVE;
import static satlab.suites.electives.dpll.Script.Method.TAKE;

import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;
import satlab.suites.electives.Draw;
import satlab.suites.electives.Judge;
import satlab.suites.electives.Literals;
import satlab.suites.electives.dpll.Script.Call;
import satlab.suites.electives.dpll.Script.Method;
import satlab.suites.kit.Group;
import satlab.suites.kit.Ladder;
import satlab.suites.kit.Trial;
import satlab.suites.kit.Wrong;

/** The exercise {@code varSet}. */
public final class VarSets {
    private static final int LARGE = 20_000;
    private static final int LARGEST_VARIABLE = 1_000_000;
    private static final int STEPS_PER_CALL = 100;
    private static final List<Method> METHODS = List.of(ADD, ADD, ADD, REMOVE, REMOVE, CONTAINS, CONTAINS, PICK, TAKE);

    /** A submitted set. */
    public record Subject(IntPredicate contains, IntConsumer add, IntConsumer remove, Supplier<Option<Integer>> pick) {}

    private VarSets() {}

    public static List<DynamicTest> tests(Supplier<Subject> sets, Draw draw) {
        Judge<Script> judge = Judge.of("VarSet set = new VarSet(); %s", script -> Trial.run(() -> play(script, sets)));
        Script example = new Script(List.of(
                ADD.of(3),
                ADD.of(7),
                ADD.of(3),
                REMOVE.of(3),
                CONTAINS.of(3),
                PICK.of(0),
                REMOVE.of(7),
                REMOVE.of(9),
                PICK.of(0)));
        return List.of(
                Group.of("members", 1)
                        .test(judge, draw.cases("set", List.of(example), 150, (random, i) -> any(random, i / 3))),
                Group.of("constant time", 1)
                        .withBudget(8L * LARGE * STEPS_PER_CALL)
                        .test(judge, () -> {
                            Random random = draw.random("large set");
                            return List.of(example, any(random, 150), large(random));
                        }),
                draw.large(judge, VarSets::inOrder, 6, 12, 40, 130, 1030));
    }

    /** Fills a set with neighbours, takes one out, looks at them all, and picks the rest. */
    private static List<Script> inOrder(Random random, int size) {
        int first = 1 + random.nextInt(9);
        List<Script> scripts = new ArrayList<>();
        for (int place : Ladder.places(size)) {
            List<Call> calls = new ArrayList<>();
            IntStream.range(0, size).forEach(i -> calls.add(ADD.of(first + i)));
            calls.add(REMOVE.of(first + place));
            IntStream.rangeClosed(0, size).forEach(i -> calls.add(CONTAINS.of(first + i)));
            calls.addAll(Collections.nCopies(size, TAKE.of(0)));
            scripts.add(new Script(calls));
        }
        return scripts;
    }

    /** Variables above 127 catch boxed numbers that are compared with ==. */
    private static Script any(Random random, int length) {
        int[] variables = {1, 2, 3, 200 + random.nextInt(100), 400 + random.nextInt(100)};
        List<Call> calls = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            calls.add(METHODS.get(random.nextInt(METHODS.size())).of(variables[random.nextInt(variables.length)]));
        }
        return new Script(calls);
    }

    private static Script large(Random random) {
        List<Integer> variables =
                new ArrayList<>(random.ints(LARGE, 1, LARGEST_VARIABLE).boxed().toList());
        variables.set(0, LARGEST_VARIABLE);
        List<Call> calls = new ArrayList<>();
        for (Method method : List.of(ADD, CONTAINS)) {
            variables.forEach(variable -> calls.add(method.of(variable)));
            Collections.shuffle(variables, random);
        }
        variables.subList(0, LARGE / 2).forEach(variable -> calls.add(REMOVE.of(variable)));
        calls.addAll(Collections.nCopies(LARGE / 2 + 1, TAKE.of(0)));
        for (int variable : variables) {
            calls.addAll(List.of(ADD.of(variable), TAKE.of(0)));
        }
        return new Script(
                calls,
                "add " + LARGE + " variables; look each up; remove half; pick and remove the rest;"
                        + " then add, pick and remove each in turn");
    }

    private static void play(Script script, Supplier<Subject> sets) {
        Subject set = sets.get();
        sets.get().add().accept(1);
        if (set.contains().test(1)) {
            throw new Wrong(
                    "false",
                    "true",
                    "a new set contains 1, which was added only to another set",
                    "Static fields are shared by all sets.");
        }
        Set<Integer> members = new java.util.TreeSet<>();
        for (int i = 0; i < script.size(); i++) {
            Call call = script.calls().get(i);
            int variable = call.argument();
            if (call.method() == ADD) {
                members.add(variable);
                set.add().accept(variable);
            } else if (call.method() == REMOVE) {
                members.remove(variable);
                set.remove().accept(variable);
            } else if (call.method() == CONTAINS) {
                boolean answer = set.contains().test(variable);
                if (answer != members.contains(variable)) {
                    throw wrong(String.valueOf(!answer), answer, script.name(i), members);
                }
            } else {
                Option<Integer> picked = set.pick().get();
                if (picked.isEmpty() ? !members.isEmpty() : !members.contains(picked.get())) {
                    throw wrong(members.isEmpty() ? "None" : "any member", picked, script.name(i), members);
                }
                if (call.method() == TAKE && !picked.isEmpty()) {
                    members.remove(picked.get());
                    set.remove().accept(picked.get());
                }
            }
        }
    }

    private static Wrong wrong(String expected, Object actual, String call, Set<Integer> members) {
        return new Wrong(expected, actual.toString(), "at " + call + ", the set should be " + Literals.show(members));
    }
}
