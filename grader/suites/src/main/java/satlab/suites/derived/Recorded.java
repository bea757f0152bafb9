package satlab.suites.derived;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import satlab.grader.course.Exercise;
import satlab.suites.notation.Notation;

/**
 * The model's answers as {@link Recorder} wrote them into the students' jar: a line for each, with a tab after the
 * input. They cover the public cases, and the small inputs that a student's own examples are likely to have.
 */
final class Recorded implements Oracle {
    static final String RENUMBERING = "#renumbering";
    static final String STEPS = "#steps ";
    static final String REFUSED = "!";
    static final String UNKNOWN = "?";

    private static final int LONGEST_KEY = 200;

    private final Map<String, String> lines = new HashMap<>();

    /** What becomes of the answer when an input's variables get other numbers in the same order. */
    enum Renumbering {
        /** Nothing, as for a count. */
        KEEPS_ANSWER,
        /** Its variables change likewise, as for a clause. */
        RENUMBERS_ANSWER,
        UNFORESEEN;

        /** Works out the answer to an input from the answer to its {@link Recorded#plain} form. */
        Optional<Answer> answer(Arguments input, Answer ofPlain) {
            if (this == UNFORESEEN || ofPlain.kind() == Answer.Kind.UNKNOWN) {
                return Optional.empty();
            }
            List<Integer> numbers = input.numbers();
            try {
                return Optional.of(
                        this == KEEPS_ANSWER || !ofPlain.isGiven()
                                ? ofPlain
                                : Answer.of(Notation.renumber(ofPlain.text(), n -> n == 0 ? 0 : numbers.get(n - 1))));
            } catch (IndexOutOfBoundsException | NumberFormatException notOfTheInput) {
                return Optional.empty();
            }
        }
    }

    Recorded(String text) {
        text.lines().map(line -> line.split("\t", 2)).forEach(line -> lines.put(line[0], line[1]));
    }

    static Optional<Recorded> of(Exercise exercise) {
        try (InputStream in = Recorded.class.getResourceAsStream("/" + path(exercise))) {
            return in == null ? Optional.empty() : Optional.of(new Recorded(new String(in.readAllBytes(), UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String path(Exercise exercise) {
        return "satlab/suites/derived/" + exercise.name() + ".answers";
    }

    /** A large input is made again where it is needed, so a checksum of it is enough. */
    static String key(Arguments input) {
        String text = input.toString();
        return text.length() <= LONGEST_KEY ? text : "#" + text.length() + " " + text.hashCode();
    }

    /** Returns an input under the numbers 1, 2, 3 and so on. */
    static Arguments plain(Arguments input) {
        List<Integer> numbers = input.numbers();
        return input.renumbered(number -> 1 + Collections.binarySearch(numbers, number));
    }

    @Override
    public Answer answer(Arguments input) {
        return lines.containsKey(key(input)) || input.toString().length() > LONGEST_KEY
                ? listed(input)
                : Renumbering.valueOf(lines.get(RENUMBERING))
                        .answer(input, listed(plain(input)))
                        .orElse(Answer.UNKNOWN);
    }

    @Override
    public long steps(String group, List<Arguments> cases) {
        return Long.parseLong(lines.getOrDefault(STEPS + group, "0"));
    }

    private Answer listed(Arguments input) {
        String text = lines.getOrDefault(key(input), UNKNOWN);
        return text.equals(UNKNOWN) ? Answer.UNKNOWN : text.equals(REFUSED) ? Answer.REFUSED : Answer.of(text);
    }
}
