package satlab.grader.questions;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import satlab.grader.course.Contract;
import satlab.grader.questions.Question.Part;
import satlab.grader.verdict.Failure;
import satlab.suites.definition.Definition;
import satlab.suites.definition.Definitions;
import satlab.suites.notation.NotationError;

/** Asks what a contract demands of a fresh input. It needs no code, so it fills the sheet of one who has little. */
final class ByHand {
    private ByHand() {}

    static Optional<Question> ask(String exercise, Random random) {
        Definition<?> definition = Definitions.of(exercise);
        for (Call call : (Iterable<Call>) Fresh.inputs(definition, random)::iterator) {
            // A check tells the right answer only by refusing another, and those to other inputs are at hand.
            for (Object other : documentedAnswers(definition)) {
                Optional<Failure> refusal = definition.objection(call.values(), other);
                if (refusal.isPresent() && !refusal.get().expected().isEmpty()) {
                    return Optional.of(question(exercise, call, refusal.get()));
                }
            }
        }
        return Optional.empty();
    }

    private static Question question(String exercise, Call call, Failure refusal) {
        Part answer = Repair.rightAnswer(exercise, refusal);
        Part why = new Part(
                "Say why, from the contract.",
                "",
                List.of("The reason must come from the Javadoc of `" + exercise + "`, and not from any code."),
                new Judging.ByEye());
        String setting = "Work out `" + exercise + "(" + call + ")` by hand. You may read its Javadoc.";
        return new Question(Question.Kind.BY_HAND, exercise, List.of(), setting, List.of(answer, why));
    }

    private static List<Object> documentedAnswers(Definition<?> definition) {
        try {
            return Contract.of(definition.exercise()).examples().stream()
                    .map(example -> definition.read(example.text()).answer())
                    .toList();
        } catch (NotationError otherForm) {
            return List.of();
        }
    }
}
