package satlab.suites.exercises.stage5;

import static satlab.suites.exercises.stage5.Script.Method.CHECKPOINT;
import static satlab.suites.exercises.stage5.Script.Method.PUSH;
import static satlab.suites.exercises.stage5.Script.Method.REVERT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.apiguardian.api.API;
import satlab.suites.contract.Cases;
import satlab.suites.contract.Fault;
import satlab.suites.contract.Parts;
import satlab.suites.definition.Code;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Hints;
import satlab.suites.exercises.stage5.Script.Call;
import satlab.suites.kit.Group;
import satlab.suites.kit.Trial;
import satlab.suites.logic.Large;
import satlab.suites.logic.Sample;

/** The definition of {@code trail}. Actions and checkpoints are labelled in rising order, which says what must run. */
@Hints({
    "The actions form a stack. Which one number says how the stack stood at some moment?",
    "A checkpoint is the height of the stack. To revert, take actions off the top and run each, until the"
            + " stack has that height again.",
    "A java.util.ArrayDeque of Runnable has push, pop and size, each in constant time."
})
@API(status = API.Status.INTERNAL)
public final class Trail extends Definition<Script> {
    private static final int LONG = 20_000;
    private static final int STEPS_PER_CALL = 200;

    @Override
    protected Cases<Script> cases() {
        Script example =
                new Script(List.of(PUSH.of(1), CHECKPOINT.of(2), PUSH.of(3), PUSH.of(4), REVERT.of(2), REVERT.of(2)));
        Sample<Script> small = new Sample<>("trail", List.of(example), 100, (random, i) -> any(random, i / 2));
        return Cases.<Script>unwritten()
                .requiring(Trail::declared, "a revert must name an earlier checkpoint")
                .drawn(Group.of("checkpoints", 3), small)
                .drawn(
                        Group.of("constant time", 1).withBudget(4L * LONG * STEPS_PER_CALL),
                        source -> List.of(example, any(source.random("long trail"), 60), tall()))
                .drawn(Large.INPUTS, Large.ladder(java(), Trail::lopsided, 6, 12, 40, 130, 1030))
                .tryingMistakesOn(small::open);
    }

    @Override
    protected String java() {
        return "Trail trail = new Trail(); ...";
    }

    @Override
    protected Optional<Fault> check(Script script, Code code) {
        return Trial.call(() -> play(script, code.instance(), code.instance()));
    }

    private static Optional<Fault> play(Script script, Code trail, Code bystander) {
        Map<Integer, Object> checkpoints = new HashMap<>();
        java.util.TreeSet<Integer> waiting = new java.util.TreeSet<>();
        List<Integer> ran = new ArrayList<>();
        for (int i = 0; i < script.size(); i++) {
            Call call = script.calls().get(i);
            int label = call.argument();
            List<Integer> due = new ArrayList<>();
            if (call.method() == PUSH) {
                waiting.add(label);
                trail.invoke("push", (Runnable) () -> ran.add(label));
                bystander.invoke("push", (Runnable) () -> ran.add(0));
            } else if (call.method() == CHECKPOINT) {
                checkpoints.put(label, trail.invoke("checkpoint"));
            } else {
                due.addAll(waiting.tailSet(label, false).descendingSet());
                waiting.tailSet(label).clear();
                trail.invoke("revert", checkpoints.get(label));
            }
            if (!ran.equals(due)) {
                return Optional.of(fault(script.name(i), due, ran));
            }
            ran.clear();
        }
        return Optional.empty();
    }

    private static Fault fault(String call, List<Integer> due, List<Integer> ran) {
        List<Integer> backwards = new ArrayList<>(ran);
        Collections.reverse(backwards);
        return Fault.of(show(due), show(ran), call + ", ran the wrong actions")
                .when(
                        ran.contains(0),
                        "The code runs a0, which was pushed on another trail: static fields are shared by all"
                                + " of them. Each trail needs its own.")
                .when(
                        backwards.equals(due),
                        "The code runs the oldest action first. Changes should be undone in the reverse of"
                                + " the order in which they were made.")
                .when(
                        ran.size() > due.size(),
                        "The code runs too many actions. Each should run once, and only if it was pushed"
                                + " after the checkpoint.");
    }

    private static String show(List<Integer> actions) {
        return Parts.join(actions, "[", ", ", "]", label -> "a" + label);
    }

    /** One revert undoes many actions, or goes back past many checkpoints, or leaves many actions alone. */
    private static List<Script> lopsided(Random random, int size) {
        List<Script> scripts = new ArrayList<>(List.of(any(random, size)));
        for (int place : List.of(0, size / 2, size - 1)) {
            List<Call> calls = new ArrayList<>();
            for (int i = 0; i < size; i++) {
                calls.addAll(List.of(CHECKPOINT.of(2 * i + 1), PUSH.of(2 * i + 2)));
            }
            calls.addAll(List.of(REVERT.of(2 * place + 1), REVERT.of(1)));
            scripts.add(new Script(calls));
        }
        return scripts;
    }

    private static Script any(Random random, int length) {
        List<Call> calls = new ArrayList<>();
        List<Integer> usable = new ArrayList<>();
        for (int label = 1; label <= length; label++) {
            int choice = random.nextInt(8);
            if (choice < 4) {
                calls.add(PUSH.of(label));
            } else if (choice < 6 || usable.isEmpty()) {
                calls.add(CHECKPOINT.of(label));
                usable.add(label);
            } else {
                int target = random.nextInt(usable.size());
                calls.add(REVERT.of(usable.get(target)));
                usable.subList(target + 1, usable.size()).clear();
            }
        }
        return new Script(calls);
    }

    private static Script tall() {
        List<Call> calls = new ArrayList<>();
        for (int i = 0; i < LONG; i++) {
            calls.add(CHECKPOINT.of(2 * i));
            calls.add(PUSH.of(2 * i + 1));
        }
        for (int i = LONG - 1; i >= 0; i--) {
            calls.add(REVERT.of(2 * i));
        }
        return new Script(calls, LONG + " checkpoints, each followed by a push; then a revert to each, newest first");
    }

    private static boolean declared(Script script) {
        Set<Call> earlier = new HashSet<>();
        return script.calls().stream().allMatch(call -> {
            earlier.add(call);
            return call.method() != REVERT || earlier.contains(CHECKPOINT.of(call.argument()));
        });
    }
}
