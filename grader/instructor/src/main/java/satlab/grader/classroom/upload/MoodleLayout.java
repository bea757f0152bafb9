package satlab.grader.classroom.upload;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import satlab.grader.collect.Item;

/** {@code NAME_NUMBER_assignsubmission_file}, as a folder or as the start of a file's name. */
final class MoodleLayout implements Layout {
    // The default group has no number.
    private static final Pattern NAME =
            Pattern.compile("(?s)(?<name>.*?)(?:_(?<number>\\d+))?_+assignsubmission_[a-z0-9]+(?:_(?<file>.*)|\\..*)?");

    @Override
    public List<Label> read(List<Item> items, Enrolment enrolment) {
        List<Label> labels = new ArrayList<>();
        for (Item item : items) {
            Matcher name = NAME.matcher(item.name());
            if (name.matches()) {
                String number = Objects.requireNonNullElse(name.group("number"), "");
                Owner owner = new Owner(Platform.MOODLE, name.group("name").strip(), number);
                labels.add(Label.of(owner, item, name.group("file"), 0));
            }
        }
        return labels;
    }
}
