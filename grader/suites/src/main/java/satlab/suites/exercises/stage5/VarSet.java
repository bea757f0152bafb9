package satlab.suites.exercises.stage5;

import static satlab.suites.exercises.stage5.Script.Method.ADD;
import static satlab.suites.exercises.stage5.Script.Method.CONTAINS;
import static satlab.suites.exercises.stage5.Script.Method.PICK;
import static satlab.suites.exercises.stage5.Script.Method.REMOVE;
import static satlab.suites.exercises.stage5.Script.Method.TAKE;

import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Parts;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.exercises.stage5.Script.Call;
import satlab.suites.exercises.stage5.Script.Method;
import satlab.suites.kit.Group;
import satlab.suites.kit.Ladder;
import satlab.suites.kit.Trial;
import satlab.suites.logic.Large;
import satlab.suites.logic.Sample;

/** The definition of {@code varSet}. */
@Hints({
    "Keep the members side by side in one array, and each member's place in another. Their order does not"
            + " matter, so what can fill the gap that a removal leaves?",
    "Move the last member into the gap, and record its new place. Take care when the member that goes is"
            + " itself the last.",
    "Use two GrowableArrays, through get and set, and a count. Choose a default place that no member can"
            + " have. pick returns Option.none or Option.some."
})
@API(status = API.Status.INTERNAL)
public final class VarSet extends Definition<Script> {
    private static final int LARGE = 20_000;
    private static final int LARGEST_VARIABLE = 1_000_000;
    private static final int STEPS_PER_CALL = 100;
    private static final List<Method> METHODS = List.of(ADD, ADD, ADD, REMOVE, REMOVE, CONTAINS, CONTAINS, PICK, TAKE);

    @Override
    protected Cases<Script> cases() {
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
        Sample<Script> any = new Sample<>("set", List.of(example), 150, (random, i) -> any(random, i / 3));
        Sample<Script> small = any.map(Script::lowered);
        return Cases.<Script>unwritten()
                .renumberedBy(Script::renumbered)
                .drawn(Group.of("members", 9), small)
                .drawn(Large.numbers(1), any)
                .drawn(Group.of("constant time", 10).withBudget(8L * LARGE * STEPS_PER_CALL), source -> {
                    Random random = source.random("large set");
                    return List.of(example, any(random, 150), large(random));
                })
                .drawn(Large.inputs(10), Large.ladder(java(), VarSet::inOrder, 6, 12, 40, 130, 1030))
                .tryingMistakesOn(small::open);
    }

    @Override
    protected String java() {
        return "VarSet set = new VarSet(); ...";
    }

    @Override
    protected Optional<Fault> check(Script script, Code code) {
        return Trial.call(() -> {
            Code set = code.instance();
            code.instance().invoke("add", 1);
            return Fault.unless(
                            false,
                            set.invoke("contains", 1),
                            () -> "a new set contains 1, which was added only to another set")
                    .map(fault -> fault.when(
                            true,
                            "The code keeps the members in static fields, which all sets share. Each set needs"
                                    + " its own."))
                    .or(() -> play(script, set));
        });
    }

    private static Optional<Fault> play(Script script, Code set) {
        Set<Object> members = new java.util.TreeSet<>();
        for (int i = 0; i < script.size(); i++) {
            Call call = script.calls().get(i);
            int variable = call.argument();
            if (call.method() == ADD) {
                members.add(variable);
                set.invoke("add", variable);
            } else if (call.method() == REMOVE) {
                members.remove(variable);
                set.invoke("remove", variable);
            } else if (call.method() == CONTAINS) {
                boolean answer = (Boolean) set.invoke("contains", variable);
                if (answer != members.contains(variable)) {
                    return fault(!answer, answer, script.name(i), members);
                }
            } else {
                Option<?> picked = (Option<?>) set.invoke("pick");
                if (picked.isEmpty() ? !members.isEmpty() : !members.contains(picked.get())) {
                    return fault(members.isEmpty() ? "None" : "any member", picked, script.name(i), members);
                }
                if (call.method() == TAKE && !picked.isEmpty()) {
                    members.remove(picked.get());
                    set.invoke("remove", picked.get());
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Fault> fault(Object expected, Object actual, String call, Set<Object> members) {
        String right = Parts.join(members, "{", ", ", "}", Object::toString);
        return Optional.of(Fault.of(expected, actual, "at " + call + ", the set should be " + right));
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
}
