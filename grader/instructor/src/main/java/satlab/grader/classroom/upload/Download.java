package satlab.grader.classroom.upload;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.grader.collect.Collector;
import satlab.grader.collect.Item;
import satlab.grader.collect.Part;
import satlab.grader.course.Catalogue;

/** The things at the top of a class's folder or zip, which their names split into students. */
@API(status = API.Status.MAINTAINED)
public final class Download {
    // Names that only a platform would give come first. The last two go by what most of the rest look like.
    private static final List<Layout> PLATFORMS = List.of(
            new MoodleLayout(), new BlackboardLayout(), new BrightspaceLayout(), new CanvasLayout(), new IliasLayout());

    private static final Pattern LITTER = Pattern.compile("(?is)\\..*|~\\$.*|__MACOSX|Thumbs\\.db|desktop\\.ini");
    private static final Pattern PAPERWORK =
            Pattern.compile("(?is)readme(\\.\\w+)?|index\\.html|.*\\.(csv|tsv|xlsx?|ods|ya?ml|md)");
    private static final String PEER_FEEDBACK = "Feedback_files";
    private static final Pattern ARCHIVE = Pattern.compile("(?is).*\\.(zip|tar|t?gz|bz2|xz|7z|rar)");
    private static final Pattern PROJECT_PART =
            Pattern.compile("(?i)pom\\.xml|src|satlab|(stage|part|lab)[ _-]?\\d(\\.zip)?");

    private static final int FEW = 10;

    private final List<Item> items;

    private Download(List<Item> items) {
        this.items = items;
    }

    /** Finds the submissions, and tells {@code warn} what it left out. */
    public static Download of(Item source, String where, Consumer<String> warn) throws IOException {
        List<Item> top = contents(source, warn);
        // Zipping a folder of submissions puts that folder around them.
        while (top.size() == 1 && unlabelled(top).size() == 1 && isWrapper(top.get(0))) {
            warn.accept("taking " + top.get(0).name() + " as the folder of submissions");
            top = contents(top.get(0), warn);
        }
        List<Item> items = new ArrayList<>(top);
        // A platform's download beside a few other things is a class, and must not become one student.
        for (Item item : top.size() <= FEW ? unlabelled(top) : List.<Item>of()) {
            List<Item> inside = item.kind() == Item.Kind.FOLDER ? contents(item, skipped -> {}) : List.of();
            if (labels(inside, Enrolment.UNKNOWN).stream()
                            .map(Label::owner)
                            .distinct()
                            .count()
                    > 1) {
                warn.accept("taking " + item.name() + " as a folder of submissions");
                items.remove(item);
                items.addAll(inside);
            }
        }
        if (items.isEmpty()) {
            throw new BadInput(where + ": there are no submissions in it");
        }
        List<Item> plain = unlabelled(items);
        if (plain.size() == items.size() && isOneSubmission(items)) {
            throw new BadInput(where + ": this is one submission, not a class; mark it with satlab grade");
        }
        PlainLayout.refuseScattered(plain, where);
        return new Download(items);
    }

    /** Returns one upload for each student or group, in the order of their ids. */
    public List<Upload> uploads(Enrolment enrolment) throws IOException {
        List<Label> labels = labels(items, enrolment);
        labels.addAll(new PlainLayout().read(without(items, labels), enrolment));
        Map<Owner, List<Label>> byOwner =
                labels.stream().collect(Collectors.groupingBy(Label::owner, LinkedHashMap::new, Collectors.toList()));
        Map<Owner, String> ids = Ids.assign(byOwner.keySet());
        Map<Owner, Long> uses =
                byOwner.keySet().stream().collect(Collectors.groupingBy(Download::nameless, Collectors.counting()));
        return byOwner.keySet().stream()
                .map(owner -> upload(
                        ids.get(owner), byOwner.get(owner), !owner.number().isEmpty() && uses.get(nameless(owner)) > 1))
                .sorted(Comparator.comparing(upload -> upload.id().toLowerCase(Locale.ROOT)))
                .toList();
    }

    private static Owner nameless(Owner owner) {
        return new Owner(owner.platform(), "", owner.number());
    }

    private static Upload upload(String id, List<Label> labels, boolean sharesNumber) {
        Label latest = labels.stream()
                .max(Comparator.comparingLong(label -> label.part().order()))
                .orElseThrow();
        Stream<String> doubts = Stream.concat(
                labels.stream().flatMap(label -> label.doubt().stream()),
                Stream.of("the number " + latest.owner().number() + " is also another upload's")
                        .filter(unused -> sharesNumber));
        return new Upload(
                id,
                latest.owner(),
                latest.members(),
                labels.stream().map(label -> part(label, latest)).toList(),
                labels.stream().anyMatch(Label::late),
                latest.submitted(),
                latest.folder(),
                doubts.distinct().toList());
    }

    /** An earlier attempt's files have the same names as the latest one's, so reports need more to tell them by. */
    private static Part part(Label label, Label latest) {
        Part part = label.part();
        String attempt = "attempt of " + label.submitted().replace('T', ' ');
        return label.submitted().equals(latest.submitted())
                ? part
                : new Part(part.item(), part.path().isEmpty() ? attempt : attempt + "/" + part.path(), part.order());
    }

    /** Labels the items that come from a platform. */
    private static List<Label> labels(List<Item> items, Enrolment enrolment) throws IOException {
        List<Item> safe =
                items.stream().filter(item -> item.kind() != Item.Kind.ESCAPE).toList();
        List<Label> labels = new ArrayList<>();
        for (Layout layout : PLATFORMS) {
            labels.addAll(layout.read(without(safe, labels), enrolment));
        }
        return labels;
    }

    private static List<Item> unlabelled(List<Item> items) throws IOException {
        return without(items, labels(items, Enrolment.UNKNOWN));
    }

    private static List<Item> without(List<Item> items, List<Label> labels) {
        Set<Item> taken = Collections.newSetFromMap(new IdentityHashMap<>());
        labels.forEach(label -> taken.add(label.part().item()));
        return items.stream().filter(item -> !taken.contains(item)).toList();
    }

    private static List<Item> contents(Item folder, Consumer<String> warn) throws IOException {
        List<Item> contents = new ArrayList<>();
        for (Item item : folder.children()) {
            boolean litter = item.kind() != Item.Kind.ESCAPE
                    && LITTER.matcher(item.name()).matches();
            boolean paperwork = item.kind() == Item.Kind.FILE
                    ? PAPERWORK.matcher(item.name()).matches()
                    : item.name().equalsIgnoreCase(PEER_FEEDBACK);
            if (item.name().startsWith("._")) {
                continue;
            }
            if (!(litter || paperwork) || unlabelled(List.of(item)).isEmpty()) {
                contents.add(item);
            } else if (!litter) {
                warn.accept("skipping " + item.name() + ", which is not a submission");
            }
        }
        return contents;
    }

    private static boolean isWrapper(Item item) throws IOException {
        if (item.kind() != Item.Kind.FOLDER) {
            return false;
        }
        List<Item> inside = contents(item, skipped -> {});
        return unlabelled(inside).size() < inside.size()
                || (inside.size() == 1 && isWrapper(inside.get(0)))
                || (inside.stream().filter(Download::holdsFiles).count() > 1 && !isOneSubmission(inside));
    }

    private static boolean holdsFiles(Item item) {
        return item.kind() == Item.Kind.FOLDER || ARCHIVE.matcher(item.name()).matches();
    }

    /** One stray file among many students does not make them one submission; the project's own shape does. */
    private static boolean isOneSubmission(List<Item> items) {
        long parts = items.stream().filter(Download::isProjectPart).count();
        boolean others = items.stream().anyMatch(item -> holdsFiles(item) && !isProjectPart(item));
        return parts > 0 && (!others || (parts > 1 && 4 * parts >= items.size()));
    }

    private static boolean isProjectPart(Item item) {
        String name = Collector.nameOf(item).replaceFirst("(-\\d+| ?\\(\\d+\\))$", "");
        return PROJECT_PART.matcher(item.name()).matches()
                || Catalogue.files().stream()
                        .anyMatch(file -> name.equalsIgnoreCase(file.simpleName()) || name.equals(file.module()));
    }
}
