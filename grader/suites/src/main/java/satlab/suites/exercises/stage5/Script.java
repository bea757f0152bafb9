package satlab.suites.exercises.stage5;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import satlab.suites.contract.Parts;
import satlab.suites.logic.Numbered;

/**
 * Calls to make on a new mutable object, in order.
 *
 * @param about words for a script that is too long to show
 */
record Script(List<Call> calls, String about) implements Numbered<Script> {
    private static final int LONGEST_SHOWN = 200;

    /**
     * One call.
     *
     * @param argument a variable, or the label of an action or a checkpoint
     */
    record Call(Method method, int argument) {}

    /** The methods of a trail and of a set, each with its two spellings; {@code #} stands for the argument. */
    enum Method {
        PUSH("push(a#)", "trail.push(() -> System.out.println(\"a#\"));"),
        CHECKPOINT("c# = checkpoint()", "int c# = trail.checkpoint();"),
        REVERT("revert(c#)", "trail.revert(c#);"),
        ADD("add(#)", "set.add(#);"),
        REMOVE("remove(#)", "set.remove(#);"),
        CONTAINS("contains(#)", "System.out.println(set.contains(#));"),
        PICK("pick()", "System.out.println(set.pick());"),
        TAKE("remove(pick())", "set.pick().forEach(set::remove);");

        private final String logic;
        private final String java;

        Method(String logic, String java) {
            this.logic = logic;
            this.java = java;
        }

        Call of(int argument) {
            return new Call(this, argument);
        }
    }

    Script(List<Call> calls) {
        this(calls, "");
    }

    /** Names a call, for a message about it. */
    String name(int index) {
        return "call " + (index + 1) + ", " + spell(calls.get(index), false);
    }

    @Override
    public Script renumbered(IntUnaryOperator change) {
        return new Script(
                calls.stream()
                        .map(call -> call.method().of(change.applyAsInt(call.argument())))
                        .toList(),
                about);
    }

    @Override
    public String logic() {
        return about.isEmpty() ? spell(false, "; ") : about;
    }

    @Override
    public String java() {
        return spell(true, " ");
    }

    @Override
    public int size() {
        return calls.size();
    }

    @Override
    public List<Script> smaller() {
        return size() > LONGEST_SHOWN ? List.of() : Parts.lazily(Parts.smaller(calls, call -> List.of()), Script::new);
    }

    private String spell(boolean java, String separator) {
        return calls.stream().map(call -> spell(call, java)).collect(Collectors.joining(separator));
    }

    private static String spell(Call call, boolean java) {
        return (java ? call.method().java : call.method().logic).replace("#", String.valueOf(call.argument()));
    }
}
