package satlab.grader.questions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import satlab.suites.definition.Definition;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Notation;
import satlab.suites.notation.NotationError;

/** Inputs that a student has seen in no report or Javadoc, and can work by hand. */
final class Fresh {
    private static final int DRAWN = 40;
    private static final int LONGEST = 160;

    private Fresh() {}

    /** Lists drawn inputs, and then the exercise's own small cases under other numbers, which have its edge cases. */
    static Iterator<Call> inputs(Definition<?> definition, Random random, int most) {
        if (!definition.writable()) {
            return Collections.emptyIterator();
        }
        Stream<Call> drawn = Subjects.named(definition.exercise().name()).stream()
                .flatMap(subject ->
                        Stream.generate(() -> subject.inputs().apply(random)).limit(DRAWN));
        List<Object> cases = new ArrayList<>(definition.allCases().small());
        Collections.shuffle(cases, random);
        int shift = 2 + random.nextInt(4);
        Stream<Call> shifted = cases.stream()
                .map(Object::toString)
                .filter(text -> text.length() <= LONGEST)
                .map(text -> Notation.renumber(text, number -> number < Integer.MAX_VALUE - shift ? number + shift : 1))
                .flatMap(text -> read(definition, text).stream());
        return Stream.concat(drawn, shifted)
                .limit(most)
                .filter(call -> call.toString().length() <= LONGEST)
                .filter(call -> definition.outside(call.values()).isEmpty() && !definition.documented(call.values()))
                .iterator();
    }

    private static Optional<Call> read(Definition<?> definition, String arguments) {
        try {
            Cursor text = new Cursor(definition.exercise().name() + "(" + arguments + ")");
            return Optional.of(Call.of(
                    Notation.call(definition.signature().orElseThrow(), text).toArray()));
        } catch (NotationError | UnsupportedOperationException otherForm) {
            return Optional.empty();
        }
    }
}
