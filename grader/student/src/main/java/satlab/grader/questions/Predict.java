package satlab.grader.questions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import satlab.grader.questions.Lab.Run;
import satlab.grader.questions.Lab.Seen;
import satlab.grader.questions.Question.Part;
import satlab.grader.questions.Taps.Tap;
import satlab.suites.notation.Notation;

/** Asks what a method returns on a fresh input, and for a value on the way, which only the student's code explains. */
final class Predict {
    private static final int DRAWS = 600;
    private static final int TRIES_FOR_A_VALUE = 4;
    private static final int LONGEST_RESULT = 110;
    private static final int LONGEST_VALUE = 60;
    private static final List<String> EMPTY = List.of("", "{}", "[]", "None", "[{}]", "{{}}");
    private static final List<String> VERDICTS = List.of("true", "false");

    private final Subject subject;
    private final Excerpt excerpt;
    private final Lab lab;
    private final Taps taps;
    private final int tapped;

    /** Adds what it needs to a lab that is not yet compiled. It looks for values in {@code watched}. */
    Predict(Subject subject, Excerpt excerpt, Excerpt watched, Lab lab) {
        this.subject = subject;
        this.excerpt = excerpt;
        this.lab = lab;
        this.taps = new Taps(watched);
        this.tapped = lab.add(taps.edits());
    }

    Optional<Question> ask(Random random) {
        Optional<Question> withoutValue = Optional.empty();
        int tries = 0;
        for (int draw = 0; draw < DRAWS && tries < TRIES_FOR_A_VALUE; draw++) {
            Call call = subject.inputs().apply(random);
            if (!subject.domain().map(domain -> domain.covers(call)).orElse(true)) {
                continue;
            }
            Optional<Run> run = lab.call(Lab.ORIGINAL, subject.exercise(), call);
            if (run.flatMap(Run::value).isEmpty() || run.get().text().isEmpty()) {
                break;
            }
            Object result = run.get().value().get();
            if (!subject.telling().test(call, result)) {
                continue;
            }
            Subject.Focus focus = subject.focus().apply(call, result);
            Part whole = Part.of(focus.ask(), Notation.write(focus.value()));
            if (EMPTY.contains(whole.answer()) || whole.answer().length() > LONGEST_RESULT) {
                continue;
            }
            tries++;
            Optional<Part> value = lab.call(tapped, subject.exercise(), call)
                    .filter(other -> other.text().equals(run.get().text()))
                    .flatMap(other -> valueOnTheWay(call, other, random));
            if (value.isPresent()) {
                return Optional.of(question(call, List.of(value.get(), whole)));
            }
            // True or false alone can be guessed.
            if (!VERDICTS.contains(whole.answer())) {
                withoutValue = Optional.of(question(call, List.of(whole)));
            }
        }
        return withoutValue;
    }

    private Question question(Call call, List<Part> parts) {
        String setting = "Follow `" + subject.exercise() + "(" + call + ")`.";
        return new Question(Question.Kind.PREDICT, subject.exercise(), excerpt.lines(), setting, parts);
    }

    /** Chooses among values that depend on the input but cannot be read off it or the result. It favours the larger. */
    private Optional<Part> valueOnTheWay(Call call, Run run, Random random) {
        List<Seen> elsewhere = lab.call(
                        tapped, subject.exercise(), subject.inputs().apply(random))
                .map(Run::seen)
                .orElse(List.of());
        List<Part> parts = new ArrayList<>();
        for (int number : run.seen().stream().map(Seen::tap).distinct().toList()) {
            List<Seen> seen =
                    run.seen().stream().filter(one -> one.tap() == number).toList();
            if (elsewhere.containsAll(seen)) {
                continue;
            }
            Tap tap = taps.get(number);
            Optional<Part> part = VERDICTS.contains(seen.get(0).value())
                    ? turningPoint(tap, seen)
                    : value(tap, seen, call + " " + run.text());
            part.ifPresent(parts::add);
        }
        parts.sort(Comparator.comparingInt(part -> -part.answer().length()));
        return parts.isEmpty() ? Optional.empty() : Optional.of(parts.get(random.nextInt(Math.min(2, parts.size()))));
    }

    /** Asks at which turn a test first gives another verdict. */
    private static Optional<Part> turningPoint(Tap tap, List<Seen> seen) {
        return seen.stream()
                .filter(one -> !one.value().equals(seen.get(0).value()))
                .findFirst()
                .filter(one -> !tap.turn().isEmpty() && fits(one.turn()))
                .map(one -> Part.of(
                        "What is `" + tap.turn() + "` when " + place(tap) + " is first " + one.value() + "?",
                        one.turn()));
    }

    private static Optional<Part> value(Tap tap, List<Seen> seen, String known) {
        // The second turn shows more than the first, and takes less work than the last.
        for (Seen one : seen.size() > 1 ? List.of(seen.get(1), seen.get(seen.size() - 1), seen.get(0)) : seen) {
            String bare = one.value().replaceFirst("^Some\\((.*)\\)$", "$1");
            if (!fits(one.value()) || known.contains(bare) || one.turn().contains(bare) || bare.matches("-?\\d")) {
                continue;
            }
            String ask = "What is " + place(tap);
            if (seen.size() == 1) {
                return Optional.of(Part.of(ask + "?", one.value()));
            } else if (!tap.turn().isEmpty()
                    && fits(one.turn())
                    && seen.stream().allMatch(other -> !other.turn().equals(one.turn()) || other.equals(one))) {
                return Optional.of(Part.of(ask + " when `" + tap.turn() + "` is `" + one.turn() + "`?", one.value()));
            } else if (one.equals(seen.get(0))) {
                return Optional.of(Part.of(ask + ", the first time that it is worked out?", one.value()));
            }
        }
        return Optional.empty();
    }

    private static String place(Tap tap) {
        return "`" + tap.what() + "` on line " + tap.line();
    }

    private static boolean fits(String value) {
        return !EMPTY.contains(value) && value.length() <= LONGEST_VALUE;
    }
}
