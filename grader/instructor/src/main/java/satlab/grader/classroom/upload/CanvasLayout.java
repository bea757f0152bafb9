package satlab.grader.classroom.upload;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import satlab.grader.collect.Item;

/**
 * {@code NAME[_LATE]_USER_ATTACHMENT_FILE}. A group's name may end in a number and a file's may start with one, so
 * {@code team_101_5014_880343_Formula.java} can be user 101's or user 5014's.
 */
final class CanvasLayout implements Layout {
    private static final String FILE = "(?:(?<order>\\d{1,18})_(?<file>.+)|(?:text|link)\\.html)";
    private static final Pattern ANONYMOUS = Pattern.compile("(?s)(?<late>LATE_)?(?<name>anon_[A-Za-z0-9]+)_" + FILE);
    private static final Pattern NAME = Pattern.compile("[^\\p{Lu}\\s.]*");
    private static final Pattern AFTER_NAME = Pattern.compile("(?s)(?<late>_LATE|_late)?_(?<number>\\d+)_" + FILE);
    private static final int USUAL_ID_DIGITS = 4;

    @Override
    public List<Label> read(List<Item> items, Enrolment enrolment) {
        List<List<Label>> named = items.stream()
                .map(CanvasLayout::readings)
                .filter(readings -> !readings.isEmpty())
                .toList();
        Map<String, Owner> sure = new HashMap<>();
        named.stream()
                .filter(readings -> readings.size() == 1)
                .map(readings -> readings.get(0).owner())
                .forEach(owner -> sure.put(owner.number(), owner));
        List<Label> labels = named.stream()
                .map(readings -> settle(readings, sure, enrolment))
                .toList();
        return isCanvas(labels, items.size()) ? labels : List.of();
    }

    /** Most names must have the form, and names such as {@code ana_2026_10_work.zip} give one id to many people. */
    private static boolean isCanvas(List<Label> labels, int items) {
        List<String> numbers = labels.stream()
                .map(Label::owner)
                .distinct()
                .map(Owner::number)
                .filter(number -> !number.isEmpty())
                .toList();
        long distinct = numbers.stream().distinct().count();
        return 2 * labels.size() > items && 10 * (numbers.size() - distinct) <= numbers.size();
    }

    private static List<Label> readings(Item item) {
        String text = item.name();
        Matcher anonymous = ANONYMOUS.matcher(text);
        if (anonymous.matches()) {
            return List.of(label(item, anonymous.group("name"), "", anonymous));
        }
        List<Label> readings = new ArrayList<>();
        for (int end = text.indexOf('_'); end >= 0; end = text.indexOf('_', end + 1)) {
            String name = text.substring(0, end);
            Matcher rest = AFTER_NAME.matcher(text.substring(end));
            if (NAME.matcher(name).matches() && !name.endsWith("_late") && rest.matches()) {
                readings.add(label(item, name, rest.group("number"), rest));
            }
        }
        return readings;
    }

    private static Label label(Item item, String name, String number, Matcher rest) {
        long order = rest.group("order") == null ? 0 : Long.parseLong(rest.group("order"));
        return Label.of(new Owner(Platform.CANVAS, name, number), item, rest.group("file"), order)
                .late(rest.group("late") != null);
    }

    /** A user has one name in a download, so the other files may settle it. Else the roster may. */
    private static Label settle(List<Label> readings, Map<String, Owner> sure, Enrolment enrolment) {
        List<Label> seen = readings.stream()
                .filter(label -> label.owner().equals(sure.get(label.owner().number())))
                .toList();
        if (readings.size() == 1 || seen.size() == 1) {
            return (readings.size() == 1 ? readings : seen).get(0);
        }
        List<Label> free = readings.stream()
                .filter(label -> !sure.containsKey(label.owner().number()))
                .toList();
        Enrolment.Fit best = free.stream()
                .map(label -> enrolment.fit(label.owner()))
                .max(Comparator.naturalOrder())
                .orElse(Enrolment.Fit.NONE);
        List<Label> fitting = free.stream()
                .filter(label -> enrolment.fit(label.owner()) == best)
                .toList();
        if (best != Enrolment.Fit.NONE && fitting.size() == 1) {
            return fitting.get(0);
        }
        Label guess = readings.stream()
                .filter(label -> label.owner().number().length() >= USUAL_ID_DIGITS)
                .findFirst()
                .orElse(readings.get(0));
        String users = readings.stream().map(label -> label.owner().number()).collect(Collectors.joining(" or "));
        return guess.doubtful("the file's name can mean Canvas user " + users
                + (enrolment.equals(Enrolment.UNKNOWN)
                        ? "; give the gradebook export as --roster"
                        : ", and the roster does not settle it; take the extra number out of the file's name"));
    }
}
