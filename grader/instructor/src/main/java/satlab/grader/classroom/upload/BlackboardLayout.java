package satlab.grader.classroom.upload;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import satlab.formats.Text;
import satlab.grader.collect.Item;

/**
 * {@code TITLE_USER_attempt_TIME_FILE}. Both the title and the user may hold underscores. An attempt's receipt names
 * the user; without one, the title is what all the names start with, or as much of that as fits the roster.
 */
final class BlackboardLayout implements Layout {
    private static final Pattern NAME =
            Pattern.compile("(?s)(?<stem>.+?_.+?)_attempt_(?<time>\\d{4}(?:-\\d\\d){5})(?:_(?<file>.+)|\\.txt)");
    private static final Pattern RECEIPT = Pattern.compile("[^\\n]*\\(([^()\\n]+)\\) *(?:\\n|\\z)");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd-HH-mm-ss");
    private static final int RECEIPT_BYTES = 1024;

    /** {@code stem} is the title and the user; {@code file} is null for a receipt. */
    private record Named(Item item, String stem, LocalDateTime time, String file) {}

    @Override
    public List<Label> read(List<Item> items, Enrolment enrolment) throws IOException {
        List<Named> named = items.stream().flatMap(item -> named(item).stream()).toList();
        Map<String, String> users = new HashMap<>();
        for (Named one : named) {
            receipt(one).ifPresent(user -> users.put(one.stem(), user));
        }
        List<String> stems = named.stream().map(Named::stem).distinct().toList();
        List<Integer> cuts = cuts(stems, users, enrolment);
        List<Label> labels = new ArrayList<>();
        for (Named one : named) {
            // With no title in common, these are several assignments' files.
            int cut = cuts.isEmpty() ? one.stem().indexOf('_') + 1 : cuts.get(cuts.size() - 1);
            String user = users.getOrDefault(one.stem(), one.stem().substring(cut));
            boolean sure = users.containsKey(one.stem()) || cuts.size() == 1;
            Label label = Label.of(
                            new Owner(Platform.BLACKBOARD, user, "", sure ? user : ""), one.item(), one.file(), 0)
                    .attempt(one.time(), "");
            boolean contested = !sure && cuts.size() > 1 && isEnrolled(user, enrolment);
            labels.add(contested ? label.doubtful("the file's name fits more than one username on the roster") : label);
        }
        return labels;
    }

    private static Optional<Named> named(Item item) {
        Matcher name = NAME.matcher(item.name());
        try {
            return name.matches()
                    ? Optional.of(new Named(
                            item,
                            name.group("stem"),
                            LocalDateTime.parse(name.group("time"), TIME),
                            name.group("file")))
                    : Optional.empty();
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> receipt(Named one) throws IOException {
        if (one.file() != null || one.item().kind() != Item.Kind.FILE) {
            return Optional.empty();
        }
        Matcher line = RECEIPT.matcher(Text.decode(one.item().read(RECEIPT_BYTES)));
        return line.lookingAt() && one.stem().endsWith("_" + line.group(1))
                ? Optional.of(line.group(1))
                : Optional.empty();
    }

    /** Returns the lengths that the title may have, with its underscore: those that explain the most users. */
    private static List<Integer> cuts(List<String> stems, Map<String, String> users, Enrolment enrolment) {
        String first = stems.isEmpty() ? "" : stems.get(0);
        List<Integer> best = new ArrayList<>();
        long most = 0;
        for (int cut : IntStream.range(1, first.length())
                .filter(end -> first.charAt(end - 1) == '_')
                .filter(end -> stems.stream().allMatch(stem -> stem.startsWith(first.substring(0, end))))
                .toArray()) {
            long explained = stems.stream()
                    .filter(stem -> users.containsKey(stem)
                            ? users.get(stem).equals(stem.substring(cut))
                            : isEnrolled(stem.substring(cut), enrolment))
                    .count();
            if (explained > most) {
                best.clear();
                most = explained;
            }
            if (explained == most) {
                best.add(cut);
            }
        }
        return best;
    }

    private static boolean isEnrolled(String user, Enrolment enrolment) {
        return enrolment.fit(new Owner(Platform.BLACKBOARD, user, "", user)) != Enrolment.Fit.NONE;
    }
}
