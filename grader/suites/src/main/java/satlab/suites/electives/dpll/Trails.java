package satlab.suites.electives.dpll;

import static satlab.suites.electives.dpll.Script.Method.CHECKPOINT;
import static satlab.suites.electives.dpll.Script.Method.PUSH;
import static satlab.suites.electives.dpll.Script.Method.REVERT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.DynamicTest;
import satlab.suites.electives.Draw;
import satlab.suites.electives.Judge;
import satlab.suites.electives.dpll.Script.Call;
import satlab.suites.kit.Group;
import satlab.suites.kit.Trial;
import satlab.suites.kit.Wrong;

/** The exercise {@code trail}. Actions and checkpoints are labelled in rising order, which says what must run. */
public final class Trails {
    private static final int LONG = 20_000;
    private static final int STEPS_PER_CALL = 200;

    /** A submitted trail. */
    public record Subject(Consumer<Runnable> push, IntSupplier checkpoint, IntConsumer revert) {}

    private Trails() {}

    public static List<DynamicTest> tests(Supplier<Subject> trails, Draw draw) {
        Judge<Script> judge = new Judge<>(
                "Trail trail = new Trail(); %s", script -> Trial.run(() -> play(script, trails)), Trails::declared);
        Script example =
                new Script(List.of(PUSH.of(1), CHECKPOINT.of(2), PUSH.of(3), PUSH.of(4), REVERT.of(2), REVERT.of(2)));
        return List.of(
                Group.of("checkpoints", 3)
                        .test(judge, draw.cases("trail", List.of(example), 100, (random, i) -> any(random, i / 2))),
                Group.of("constant time", 1)
                        .withBudget(4L * LONG * STEPS_PER_CALL)
                        .test(judge, () -> List.of(example, any(draw.random("long trail"), 60), tall())),
                draw.large(judge, Trails::lopsided, 6, 12, 40, 130, 1030));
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

    private static void play(Script script, Supplier<Subject> trails) {
        Subject trail = trails.get();
        Subject bystander = trails.get();
        Map<Integer, Integer> checkpoints = new HashMap<>();
        java.util.TreeSet<Integer> waiting = new java.util.TreeSet<>();
        List<Integer> ran = new ArrayList<>();
        for (int i = 0; i < script.size(); i++) {
            Call call = script.calls().get(i);
            int label = call.argument();
            List<Integer> due = new ArrayList<>();
            if (call.method() == PUSH) {
                waiting.add(label);
                trail.push().accept(() -> ran.add(label));
                bystander.push().accept(() -> ran.add(0));
            } else if (call.method() == CHECKPOINT) {
                checkpoints.put(label, trail.checkpoint().getAsInt());
            } else {
                due.addAll(waiting.tailSet(label, false).descendingSet());
                waiting.tailSet(label).clear();
                trail.revert().accept(checkpoints.get(label));
            }
            if (!ran.equals(due)) {
                throw new Wrong(show(due), show(ran), script.name(i) + ", ran the wrong actions", mistake(due, ran));
            }
            ran.clear();
        }
    }

    private static String mistake(List<Integer> due, List<Integer> ran) {
        if (ran.contains(0)) {
            return "The action a0 was pushed on another trail: static fields are shared by all of them.";
        }
        List<Integer> backwards = new ArrayList<>(ran);
        Collections.reverse(backwards);
        if (backwards.equals(due)) {
            return "Changes are undone in the reverse of the order in which they were made.";
        }
        return ran.size() > due.size() ? "An action runs once, and only if it was pushed after the checkpoint." : "";
    }

    private static String show(List<Integer> actions) {
        return Judge.brief(actions.stream().map(label -> "a" + label).toList());
    }
}
