package satlab.grader.questions;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Contract;
import satlab.grader.questions.Question.Part;
import satlab.grader.verdict.Failure;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Definitions;
import satlab.suites.notation.Notation;
import satlab.suites.notation.NotationError;

/**
 * Asks what a contract demands of a fresh input. It needs no code, so it fills the sheet of a student who has little.
 *
 * @param documented the examples of the exercise's Javadoc
 */
record ByHand(String exercise, List<String> documented) implements Serializable {
    private static final int MOST_INPUTS = 60;
    private static final int LONGEST_ANSWER = 120;

    static ByHand of(String exercise) {
        return new ByHand(
                exercise,
                Contract.of(Catalogue.exercise(exercise)).examples().stream()
                        .map(Contract.Example::text)
                        .toList());
    }

    /** Prefers an input that takes some thought. */
    Optional<Question> ask(Random random) {
        Definition<?> definition = Definitions.of(exercise);
        Optional<Question> dull = Optional.empty();
        for (Iterator<Call> inputs = Fresh.inputs(definition, random, MOST_INPUTS); inputs.hasNext(); ) {
            Call call = inputs.next();
            Optional<Object> answer = answer(definition, call);
            if (answer.isPresent()) {
                Optional<Question> question = Optional.of(question(call, answer.get()));
                if (Subjects.named(exercise).stream()
                        .allMatch(subject -> subject.telling().test(call, answer.get()))) {
                    return question;
                }
                dull = dull.or(() -> question);
            }
        }
        return dull;
    }

    /** A check tells the right answer only by refusing another, and the answers to other inputs are at hand. */
    private Optional<Object> answer(Definition<?> definition, Call call) {
        try {
            return documented.stream()
                    .flatMap(other -> definition
                            .objection(call.values(), definition.read(other).answer())
                            .stream())
                    .map(Failure::expected)
                    .findFirst()
                    .filter(text -> text.length() <= LONGEST_ANSWER)
                    .map(text ->
                            Notation.read(definition.signature().orElseThrow().getGenericReturnType(), text));
        } catch (NotationError inWords) {
            return Optional.empty();
        }
    }

    private Question question(Call call, Object answer) {
        Part why = new Part(
                "Say why, from the contract.",
                "",
                List.of("Any reason will do that comes from the Javadoc of `" + exercise + "`."),
                new Judging.ByEye());
        String setting = "Work out `" + exercise + "(" + call + ")` by hand. You may read its Javadoc.";
        List<Part> parts = List.of(Part.of("What should it give?", Notation.write(answer)), why);
        return new Question(Question.Kind.BY_HAND, exercise, List.of(), setting, parts);
    }
}
