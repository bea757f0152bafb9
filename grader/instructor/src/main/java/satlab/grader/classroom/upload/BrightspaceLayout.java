package satlab.grader.classroom.upload;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import satlab.grader.classroom.sheet.Times;
import satlab.grader.collect.Item;

/** {@code USER-ASSIGNMENT - NAME - DATE}, as a folder or before {@code " - FILE"}, for every attempt. */
final class BrightspaceLayout implements Layout {
    // The name may hold " - " too, so the date is the anchor: a part with a year, and a time at its end.
    private static final Pattern NAME = Pattern.compile("(?s)(?<folder>(?<number>\\d+-\\d+) - (?<name>.+?) ?- "
            + "(?<date>(?:(?! - ).)*?\\b20\\d\\d\\b(?:(?! - ).)*?) (?<hour>\\d\\d?)[:_.h]?(?<minute>\\d\\d)"
            + "(?<half>\\h?[AaPp]\\.? ?[Mm]\\.?)?)(?: ?- (?<file>.+)|\\.\\w+)?");

    @Override
    public List<Label> read(List<Item> items, Enrolment enrolment) {
        List<Label> labels = new ArrayList<>();
        for (Item item : items) {
            Matcher name = NAME.matcher(item.name());
            if (name.matches()) {
                Owner owner = new Owner(Platform.BRIGHTSPACE, name.group("name").strip(), name.group("number"));
                Label label = Label.of(owner, item, name.group("file"), 0);
                String half = name.group("half") == null ? "" : name.group("half");
                List<ZonedDateTime> times = Times.readings(
                        name.group("date") + " " + name.group("hour") + ":" + name.group("minute") + half,
                        ZoneOffset.UTC);
                labels.add(
                        times.size() == 1
                                ? label.attempt(times.get(0).toLocalDateTime(), name.group("folder"))
                                : label.doubtful("the date \"" + name.group("date") + "\" cannot be read, so the latest"
                                        + " attempt is unknown; download it with Brightspace in English"));
            }
        }
        return labels;
    }
}
