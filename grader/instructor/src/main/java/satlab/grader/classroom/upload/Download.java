package satlab.grader.classroom;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import satlab.formats.BadInput;
import satlab.grader.collect.Collector;
import satlab.grader.collect.Item;
import satlab.grader.course.Catalogue;

/** Splits a download into students, by the names at its top. It opens no upload. */
final class Roster {
    private static final Pattern LITTER = Pattern.compile("(?is)\\..*|~\\$.*|__MACOSX|Thumbs\\.db|desktop\\.ini");
    private static final Pattern PAPERWORK =
            Pattern.compile("(?is)readme(\\.\\w+)?|index\\.html|.*\\.(csv|tsv|xlsx?|ods|ya?ml|md)");
    private static final Pattern ARCHIVE = Pattern.compile("(?is).*\\.(zip|tar|t?gz|bz2|xz|7z|rar)");
    private static final Pattern PROJECT_PART =
            Pattern.compile("(?i)pom\\.xml|src|satlab|(stage|part|lab)[ _-]?\\d(\\.zip)?");

    private Roster() {}

    /** Returns the students in the order of their ids, and tells {@code warn} what it left out. */
    static List<Student> of(Item source, String where, Consumer<String> warn) throws IOException {
        List<Item> uploads = uploads(source, warn);
        // Zipping a folder of submissions puts that folder around them.
        while (uploads.size() == 1 && isWrapper(uploads.get(0))) {
            warn.accept("taking " + uploads.get(0).name() + " as the folder of submissions");
            uploads = uploads(uploads.get(0), warn);
        }
        if (uploads.isEmpty()) {
            throw new BadInput(where + ": there are no submissions in it");
        }
        if (isOneSubmission(uploads)) {
            throw new BadInput(where + ": this is one submission, not a class; mark it with satlab grade");
        }
        boolean canvas = isCanvas(uploads);
        Map<Owner, List<Label>> byOwner = uploads.stream()
                .map(item -> Label.certain(item)
                        .or(() -> canvas ? Label.canvas(item) : Optional.empty())
                        .orElseGet(() -> Label.plain(item)))
                .collect(Collectors.groupingBy(Label::owner, LinkedHashMap::new, Collectors.toList()));
        Map<Owner, String> ids = Ids.assign(byOwner.keySet());
        List<Student> students = new ArrayList<>();
        byOwner.forEach((owner, labels) -> students.add(new Student(
                ids.get(owner),
                owner,
                labels.stream().map(Label::part).toList(),
                labels.stream().anyMatch(Label::late))));
        students.sort(Comparator.comparing(student -> student.id().toLowerCase(Locale.ROOT)));
        return students;
    }

    private static List<Item> uploads(Item folder, Consumer<String> warn) throws IOException {
        List<Item> uploads = new ArrayList<>();
        for (Item item : folder.children()) {
            boolean escapes = item.kind() == Item.Kind.ESCAPE;
            boolean labelled = Label.certain(item).or(() -> Label.canvas(item)).isPresent();
            if (item.name().startsWith("._")
                    || (!escapes && !labelled && LITTER.matcher(item.name()).matches())) {
                continue;
            }
            if (!labelled
                    && item.kind() == Item.Kind.FILE
                    && PAPERWORK.matcher(item.name()).matches()) {
                warn.accept("skipping " + item.name() + ", which is not a submission");
            } else {
                uploads.add(item);
            }
        }
        return uploads;
    }

    private static boolean isWrapper(Item item) throws IOException {
        if (item.kind() != Item.Kind.FOLDER || Label.certain(item).isPresent()) {
            return false;
        }
        List<Item> inside = uploads(item, skipped -> {});
        return inside.stream().anyMatch(child -> Label.certain(child).isPresent())
                || isCanvas(inside)
                || (inside.size() == 1 && isWrapper(inside.get(0)))
                || (inside.stream().filter(Roster::holdsFiles).count() > 1 && !isOneSubmission(inside));
    }

    private static boolean holdsFiles(Item item) {
        return item.kind() == Item.Kind.FOLDER || ARCHIVE.matcher(item.name()).matches();
    }

    /** One stray file among many students does not make them one submission; the project's own shape does. */
    private static boolean isOneSubmission(List<Item> items) {
        long parts = items.stream().filter(Roster::isProjectPart).count();
        boolean others = items.stream().anyMatch(item -> holdsFiles(item) && !isProjectPart(item));
        return parts > 0 && (!others || (parts > 1 && 4 * parts >= items.size()));
    }

    private static boolean isProjectPart(Item item) {
        String name = Collector.nameOf(item).replaceFirst("(-\\d+| ?\\(\\d+\\))$", "");
        return PROJECT_PART.matcher(item.name()).matches()
                || Catalogue.files().stream()
                        .anyMatch(file -> name.equalsIgnoreCase(file.simpleName()) || name.equals(file.module()));
    }

    /** Most names must have the form, and names such as {@code ana_2026_10_work.zip} give one id to many people. */
    private static boolean isCanvas(List<Item> items) {
        List<Owner> owners = items.stream()
                .flatMap(item -> Label.canvas(item).stream())
                .map(Label::owner)
                .toList();
        List<String> numbers = owners.stream()
                .distinct()
                .map(Owner::number)
                .filter(number -> !number.isEmpty())
                .toList();
        long repeats = numbers.size() - numbers.stream().distinct().count();
        return 2 * owners.size() > items.size() && 10 * repeats <= numbers.size();
    }
}
