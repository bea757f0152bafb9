package satlab.grader.classroom.upload;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import satlab.formats.BadInput;
import satlab.grader.collect.Collector;
import satlab.grader.collect.Item;
import satlab.grader.collect.Part;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.source.SourceFile;

/** Takes each name as the student's own, so {@code ana} and {@code ana.zip} are one student. */
final class PlainLayout implements Layout {
    private static final int SHOWN = 6;

    /** An upload with one stage file in it, and what is left of its name without that file's. */
    private record Single(Item item, StageFile file, String rest) {}

    @Override
    public List<Label> read(List<Item> items, Enrolment enrolment) {
        return items.stream()
                .map(item -> Label.of(new Owner(Platform.PLAIN, Collector.nameOf(item), ""), item, "", 0))
                .toList();
    }

    /** Refuses a layout that nobody taught it, in which each student's files would become a row each. */
    static void refuseScattered(List<Item> items, String where) {
        Map<StageFile, List<Single>> byFile =
                items.stream().flatMap(item -> single(item).stream()).collect(Collectors.groupingBy(Single::file));
        List<List<Single>> kinds = new ArrayList<>(byFile.values());
        kinds.sort(Comparator.comparing((List<Single> kind) -> -kind.size())
                .thenComparing(kind -> kind.get(0).file().className()));
        List<String> names = new ArrayList<>();
        int strays = 0;
        boolean certain = false;
        for (List<Single> rarer : kinds.stream().skip(1).toList()) {
            for (Single one : rarer) {
                Single nearest = kinds.get(0).stream()
                        .max(Comparator.comparingDouble(other -> shared(one.rest(), other.rest())))
                        .orElseThrow();
                if (shared(one.rest(), nearest.rest()) > 0.5) {
                    names.addAll(List.of(nearest.item().name(), one.item().name()));
                    certain |= one.rest().equals(nearest.rest());
                    strays++;
                }
            }
        }
        // student1 and student2 share most of a name too, and one of many may have sent the wrong file.
        if (certain || (strays > 0 && 4 * strays >= items.size())) {
            throw new BadInput(where + ": these look like the files of one student, not like students: "
                    + names.stream().distinct().limit(SHOWN).collect(Collectors.joining(", "))
                    + ". Put each student's files in a folder with the student's name");
        }
    }

    private static Optional<Single> single(Item item) {
        String name = Collector.nameOf(item).toLowerCase(Locale.ROOT);
        Optional<StageFile> named = Catalogue.files().stream()
                .filter(file -> name.contains(lower(file)))
                .max(Comparator.comparingInt(file -> lower(file).length()));
        if (named.isEmpty() && !item.name().endsWith(".java")) {
            return Optional.empty();
        }
        try {
            List<StageFile> held = Collector.collect(name, List.of(Part.whole(item))).files().stream()
                    .map(SourceFile::className)
                    .flatMap(className -> Catalogue.file(className).stream())
                    .toList();
            String rest = named.map(file -> name.replace(lower(file), "")).orElse(name);
            return held.size() == 1 && !rest.isEmpty()
                    ? Optional.of(new Single(item, held.get(0), rest))
                    : Optional.empty();
        } catch (BadInput refusedLater) {
            return Optional.empty();
        }
    }

    private static String lower(StageFile file) {
        return file.simpleName().toLowerCase(Locale.ROOT);
    }

    /** Returns the share of two names that their common start and end make up. */
    private static double shared(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int start = 0;
        while (start < shorter && one.charAt(start) == other.charAt(start)) {
            start++;
        }
        int end = 0;
        while (start + end < shorter && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
            end++;
        }
        return (double) (start + end) / Math.max(one.length(), other.length());
    }
}
