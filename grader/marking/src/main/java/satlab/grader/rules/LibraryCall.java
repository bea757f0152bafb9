package satlab.grader.rules;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.type.TypeMirror;

/**
 * What a call into Vavr, the JDK or a given type does to the {@link Origin} of its operands.
 *
 * @param arguments for a lambda, the origin of what it returns
 * @param gathering whether a fold starts from an empty collection, or a reduction joins sets
 */
record LibraryCall(String name, Origin receiver, List<Origin> arguments, TypeMirror result, boolean gathering) {
    /** The name that stands for {@code of} when it is handed a whole array. */
    static final String OF_ARRAY = "ofAll";

    private static final Pattern COPIES =
            Pattern.compile("ofAll|ofEntries|copyOf\\w*|<init>|stream|intStream|asList|list"
                    + "|enumeration|generate|iterator|(?:spliterator|unmodifiable|synchronized)\\w*|requireNonNull");
    private static final Set<String> JOINS = Set.of(
            "addAll",
            "union",
            "putAll",
            "flatMap",
            "appendAll",
            "prependAll",
            "concat",
            "insertAll",
            "pushAll",
            "enqueueAll",
            "patch");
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
        boolean comesBack = poured() == Origin.COPIED && !shapes.isJavaCollection(result);
        return builds && (poured().isListed() || comesBack) ? Optional.of(poured()) : Optional.empty();
    }

    Origin origin(Shapes shapes) {
        if (shapes.isSequence(result)) {
            boolean converts = name.startsWith("to")
                    || name.equals("stream")
                    || name.equals("parallelStream")
                    || name.equals("collect")
                    || (gathering && name.startsWith("fold") && shapes.holdsLiteralsOrClauses(result));
            // A set that a flatMap spreads into a list is only a way to return several things.
            Origin added = name.equals("flatMap") && poured().isSet() ? Origin.OTHER : poured();
            // Whatever else the list holds, a set that is joined to it has been listed on purpose.
            return receiver.listed(converts).or(added.listed(copies() || JOINS.contains(name)));
        }
        if (shapes.isIterator(result)) {
            return receiver.or(poured());
        }
        if (!shapes.isSetOrMap(result)) {
            return Origin.OTHER;
        }
        Origin source = receiver.isSet() ? receiver : copies() && poured().isSet() ? poured() : Origin.OTHER;
        if (shapes.isJavaCollection(result)) {
            return source.copied();
        }
        return source == Origin.COPIED ? Origin.SET : source;
    }

    private boolean copies() {
        return COPIES.matcher(name).matches();
    }

    /** Returns the origin of the argument whose elements go into the result. */
    private Origin poured() {
        return copies() || JOINS.contains(name) ? arguments.stream().reduce(Origin.OTHER, Origin::or) : Origin.OTHER;
    }
}
