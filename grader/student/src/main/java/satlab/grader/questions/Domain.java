package satlab.grader.questions;

import io.vavr.collection.List;
import io.vavr.collection.Stream;
import java.util.Random;
import java.util.function.Predicate;

/** The inputs on which changed code is tried. They are the same for every student, so a worker makes them once. */
final class Domain {
    private static final int MOST_LISTED = 2500;
    private static final int LARGEST_LISTED = 6;
    private static final int DRAWN = 200;
    private static final int SMALL = 40;

    private final List<Shape> shapes;
    private final List<Trait> traits;
    private final Predicate<Call> covered;
    private final String condition;
    private Stream<Call> smallestFirst;
    private List<Call> sample;

    private Domain(List<Shape> shapes, List<Trait> traits, Predicate<Call> covered, String condition) {
        this.shapes = shapes;
        this.traits = traits;
        this.covered = covered;
        this.condition = condition;
    }

    static Domain of(List<Trait> traits, Shape... shapes) {
        return new Domain(List.of(shapes), traits, call -> true, "");
    }

    /** Keeps to the inputs on which the contract allows just one answer. The sentence tells the student which. */
    Domain where(Predicate<Call> test, String sentence) {
        return new Domain(shapes, traits, test, sentence);
    }

    List<Trait> traits() {
        return traits;
    }

    String condition() {
        return condition;
    }

    boolean covers(Call call) {
        return covered.test(call);
    }

    String example() {
        return shapes.map(Shape::example).mkString(", ");
    }

    /** Lists every input over the variables 1 to 3, as far as is quick. */
    Stream<Call> smallestFirst() {
        if (smallestFirst == null) {
            smallestFirst = Stream.rangeClosed(1, LARGEST_LISTED)
                    .flatMap(size -> all(shapes, size))
                    .map(Call::new)
                    .filter(covered)
                    .take(MOST_LISTED);
        }
        return smallestFirst;
    }

    /** Returns random inputs of the sizes that a student might offer, and then the very smallest. */
    List<Call> sample() {
        if (sample == null) {
            Random random = new Random(0);
            sample = Stream.continually(
                            () -> draw(random, 2 + random.nextInt(3), shapes.map(s -> 1 + random.nextInt(4))))
                    .filter(covered)
                    .take(DRAWN)
                    .appendAll(smallestFirst().take(SMALL))
                    .toList()
                    .distinctBy(Call::toString);
        }
        return sample;
    }

    /** Draws an input with a count of parts for each argument. It may not be covered. */
    Call draw(Random random, int variables, List<Integer> counts) {
        List<Integer> names =
                Shape.shuffled(List.rangeClosed(1, variables + 2), random).take(variables);
        return new Call(shapes.zipWith(counts, (shape, count) -> shape.draw(random, names, count)));
    }

    /** Reads typed arguments, or throws {@link IllegalArgumentException} with what is wrong. */
    Call read(String text) {
        List<Term> terms = List.ofAll(Term.read(text));
        if (terms.size() == 1 && terms.head().form() == Term.Form.CALL) {
            terms = List.ofAll(terms.head().items());
        }
        if (terms.size() != shapes.size()) {
            throw new IllegalArgumentException("it needs arguments like " + example());
        }
        Call call = new Call(shapes.zipWith(terms, Shape::read));
        if (!covers(call)) {
            throw new IllegalArgumentException("it breaks the condition in the question");
        }
        return call;
    }

    private static Stream<List<Object>> all(List<Shape> shapes, int total) {
        if (shapes.isEmpty()) {
            return total == 0 ? Stream.of(List.empty()) : Stream.empty();
        }
        return Stream.rangeClosed(1, total).flatMap(size -> {
            Stream<List<Object>> rest = all(shapes.tail(), total - size);
            return rest.isEmpty()
                    ? Stream.<List<Object>>empty()
                    : shapes.head().all(size).flatMap(first -> rest.map(others -> others.prepend(first)));
        });
    }
}
