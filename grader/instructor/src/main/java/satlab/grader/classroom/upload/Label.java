package satlab.grader.classroom;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import satlab.grader.collect.Collector;
import satlab.grader.collect.Item;
import satlab.grader.collect.Part;

/** What the name of one file or folder at the top of a download says. */
record Label(Owner owner, Part part, boolean late) {
    // The default group has no number.
    private static final Pattern MOODLE = Pattern.compile(
            "(?<name>.*?)(?:_(?<number>\\d+))?_+assignsubmission_[a-z0-9]+(?:_(?<file>.*)|\\..*)?", Pattern.DOTALL);

    // A short number before two long ones ends a group's name, as in team_1_5012_880341_Solver.java.
    private static final Pattern CANVAS = Pattern.compile(
            "(?<name>[^\\p{Lu}\\s.]*?)(?<late>_LATE|_late)?_(?!\\d{1,2}_(?:LATE_|\\d{4,}_\\d{4,}_))(?<number>\\d+)_"
                    + "(?:(?<order>\\d{1,18})_(?<file>.+)|(?:text|link)\\.html)",
            Pattern.DOTALL);
    private static final Pattern CANVAS_ANONYMOUS = Pattern.compile(
            "(?<late>LATE_)?(?<name>anon_[A-Za-z0-9]+)(?<number>)_"
                    + "(?:(?<order>\\d{1,18})_(?<file>.+)|(?:text|link)\\.html)",
            Pattern.DOTALL);
    private static final Pattern BLACKBOARD = Pattern.compile(
            ".+?_(?<name>[^_]+)_attempt_(?<time>\\d{4}(?:-\\d\\d){5})(?:_(?<file>.+)|\\.txt)", Pattern.DOTALL);

    /** Reads a name that only a platform would give. */
    static Optional<Label> certain(Item item) {
        if (item.kind() == Item.Kind.ESCAPE) {
            return Optional.empty();
        }
        Matcher moodle = MOODLE.matcher(item.name());
        if (moodle.matches()) {
            Owner owner = new Owner(Platform.MOODLE, moodle.group("name").strip(), text(moodle, "number"));
            return Optional.of(new Label(owner, part(item, moodle, 0), false));
        }
        Matcher blackboard = BLACKBOARD.matcher(item.name());
        if (blackboard.matches()) {
            long order = Long.parseLong(blackboard.group("time").replace("-", ""));
            Owner owner = new Owner(Platform.BLACKBOARD, blackboard.group("name"), "");
            return Optional.of(new Label(owner, part(item, blackboard, order), false));
        }
        return Optional.empty();
    }

    /** Reads a name of Canvas's form, which a person might also give by chance. */
    static Optional<Label> canvas(Item item) {
        Matcher name = CANVAS_ANONYMOUS.matcher(item.name());
        if (item.kind() == Item.Kind.ESCAPE
                || (!name.matches() && !name.usePattern(CANVAS).matches())) {
            return Optional.empty();
        }
        long order = name.group("order") == null ? 0 : Long.parseLong(name.group("order"));
        Owner owner = new Owner(Platform.CANVAS, name.group("name"), name.group("number"));
        return Optional.of(new Label(owner, part(item, name, order), name.group("late") != null));
    }

    /** Takes the name as the student's own, so {@code ana} and {@code ana.zip} are one student. */
    static Label plain(Item item) {
        return new Label(new Owner(Platform.PLAIN, Collector.nameOf(item), ""), Part.whole(item), false);
    }

    private static Part part(Item item, Matcher name, long order) {
        String file = text(name, "file");
        return new Part(item, file.isEmpty() ? Part.whole(item).path() : file, order);
    }

    private static String text(Matcher name, String group) {
        return name.group(group) == null ? "" : name.group(group);
    }
}
