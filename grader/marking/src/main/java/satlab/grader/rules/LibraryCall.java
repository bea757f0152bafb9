package satlab.grader.rules;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.type.TypeMirror;

/**
 * What a call into Vavr, the JDK or a given type does to the {@link Origin} of its operands.
 *
 * @param arguments for a lambda, the origin of what it returns
 * @param gathering whether a fold starts from an empty set or map, or a reduction joins sets
 */
record LibraryCall(String name, Origin receiver, List<Origin> arguments, TypeMirror result, boolean gathering) {
    /** The name that stands for {@code of} when it is handed a whole array. */
    static final String OF_ARRAY = "ofAll";

    private static final Set<String> COPIES = Set.of("ofAll", "ofEntries", "copyOf", "<init>", "stream", "asList");
    private static final Set<String> JOINS =
            Set.of("addAll", "union", "putAll", "flatMap", "appendAll", "prependAll", "concat");
    private static final Set<String> COLLECTS = Set.of("collect", "groupBy", "arrangeBy");

    /** Returns the origin of the sequence from which the call builds a set, map or clause, if it does. */
    Optional<Origin> builtFrom(Shapes shapes) {
        if (shapes.isSetOrMap(result) && receiver.isListed()) {
            if (name.startsWith("to") || COLLECTS.contains(name)) {
                return Optional.of(receiver);
            }
            if (name.startsWith("fold") || name.startsWith("reduce")) {
                return Optional.of(gathering ? receiver : Origin.LIKELY_LISTED);
            }
        }
        boolean builds = shapes.isSetOrMap(result) || shapes.isClause(result);
        return builds && poured().isListed() ? Optional.of(poured()) : Optional.empty();
    }

    Origin origin(Shapes shapes) {
        if (shapes.isSequence(result)) {
            boolean converts = name.startsWith("to") || name.equals("stream");
            // A set that a flatMap spreads into a list is only a way to return several things.
            Origin added = name.equals("flatMap") && poured().isSet() ? Origin.OTHER : poured();
            return receiver.listed(converts).or(added.listed(COPIES.contains(name)));
        }
        if (shapes.isIterator(result)) {
            return receiver;
        }
        if (!shapes.isSetOrMap(result)) {
            return Origin.OTHER;
        }
        return receiver.isSet() ? receiver : COPIES.contains(name) && poured().isSet() ? poured() : Origin.OTHER;
    }

    /** Returns the origin of the argument whose elements go into the result. */
    private Origin poured() {
        return COPIES.contains(name) || JOINS.contains(name)
                ? arguments.stream().reduce(Origin.OTHER, Origin::or)
                : Origin.OTHER;
    }
}
