package satlab.grader.classroom.upload;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import satlab.grader.collect.Item;

/** Folders named {@code Last_First_login_USER}, which for a team lie in a folder {@code Team N}. */
final class IliasLayout implements Layout {
    private static final Pattern MEMBER =
            Pattern.compile("(?s)(?<last>[^_]*)_(?<first>[^_]*)_(?<login>.+)_(?<number>\\d+)");
    private static final Pattern NUMBERED = Pattern.compile("\\D+[ _]\\d+");

    @Override
    public List<Label> read(List<Item> items, Enrolment enrolment) throws IOException {
        // "Team" is translated. But one folder such as "Sheet 1" around all the members is no team.
        boolean several = items.stream().filter(IliasLayout::isNumbered).count() > 1;
        List<Label> labels = new ArrayList<>();
        for (Item item : items) {
            Optional<Owner> member = member(item);
            Owner team = new Owner(Platform.ILIAS, item.name(), "");
            if (member.isPresent()) {
                labels.add(Label.of(member.get(), item, "", 0));
            } else if (isNumbered(item) && (several || team.isNamedLikeAGroup())) {
                List<Owner> members = item.children().stream()
                        .flatMap(child -> member(child).stream())
                        .toList();
                if (!members.isEmpty()) {
                    labels.add(Label.of(team, item, "", 0).team(members));
                }
            }
        }
        // People also name folders ana_pop_lab_1 or sat_lab_ana_17, but then they share a part.
        List<Owner> all =
                labels.stream().flatMap(label -> label.members().stream()).toList();
        boolean distinct = all.stream().map(Owner::number).distinct().count() == all.size()
                && all.stream().map(Owner::login).distinct().count() == all.size()
                && (all.size() < 3 || all.stream().map(Owner::name).distinct().count() > 1);
        return distinct && 2 * labels.size() > items.size() ? labels : List.of();
    }

    private static boolean isNumbered(Item item) {
        return item.kind() == Item.Kind.FOLDER && NUMBERED.matcher(item.name()).matches();
    }

    private static Optional<Owner> member(Item item) {
        Matcher name = MEMBER.matcher(item.name());
        return item.kind() == Item.Kind.FOLDER && name.matches()
                ? Optional.of(new Owner(
                        Platform.ILIAS,
                        name.group("last") + " " + name.group("first"),
                        name.group("number"),
                        name.group("login")))
                : Optional.empty();
    }
}
