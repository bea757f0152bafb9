package satlab.grader.review;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import satlab.grader.classroom.adjust.Adjustment;
import satlab.grader.classroom.adjust.Adjustment.Action;
import satlab.grader.classroom.adjust.Casebook.Task;
import satlab.grader.classroom.adjust.Dossier;
import satlab.grader.classroom.adjust.Item;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Points;
import satlab.grader.mark.Report;
import satlab.grader.report.Unmarked;
import satlab.grader.report.view.Annotated;
import satlab.grader.report.view.Finding;
import satlab.grader.report.view.Findings;
import satlab.grader.report.view.Listing;
import satlab.grader.report.view.Tone;
import satlab.grader.report.view.Words;
import satlab.grader.source.SourceFile;
import satlab.grader.verdict.Place;

/** What the page shows of the class, and of one upload. */
record Views(Workbench bench) {
    private static final int LONGEST_FACT = 600;

    View.Overview overview() {
        Workbench.Settings settings = bench.settings();
        String deadline = bench.marks().contents().deadline();
        Share share = settings.share();
        return new View.Overview(
                deadline.isEmpty() ? bench.hide(bench.marks().contents().title()) : deadline,
                settings.marker(),
                (share.equals(Share.ALL) ? "" : ", share " + share.index() + " of " + share.count())
                        + (settings.blind() ? ", blind" : ""),
                bench.sheets().name(),
                bench.marks().works().stream().map(this::row).toList(),
                bench.marks().manual().stream().map(Item::name).toList(),
                new Remarks(bench).reusable(),
                bench.problems(),
                bench.sheets().notices());
    }

    private View.Row row(Work work) {
        List<View.Manual> manual = manual(work);
        return new View.Row(
                work.key(),
                bench.label(work),
                manual.stream().anyMatch(View.Manual::waiting),
                !flags(work).isEmpty(),
                bench.marks().dossier(work.first()).files().isEmpty(),
                manual.stream()
                        .filter(item -> !item.start().isEmpty())
                        .map(item -> Points.format(Math.max(0, Double.parseDouble(item.start()) + item.added())))
                        .collect(Collectors.joining(" + ")));
    }

    private List<String> flags(Work work) {
        return work.ids().stream()
                .flatMap(id -> bench.marks().flags(id, bench.sheets().of(id)).stream())
                .distinct()
                .toList();
    }

    /** An upload with no code has no mark to add to. */
    private List<View.Manual> manual(Work work) {
        return bench.marks().dossier(work.first()).files().isEmpty()
                ? List.of()
                : bench.marks().manual().stream()
                        .map(item -> manual(work, item))
                        .toList();
    }

    private View.Manual manual(Work work, Item item) {
        List<Adjustment> sets = work.ids().stream()
                .flatMap(id -> bench.sheets().of(id).stream())
                .filter(row -> row.setsManual() && row.item().equals(item))
                .toList();
        boolean waiting = work.ids().stream()
                .anyMatch(id -> item.isAwaited(
                        bench.sheets().of(id), bench.marks().contents().items()));
        boolean agreed = sets.stream().map(Adjustment::value).distinct().count() == 1;
        return new View.Manual(
                item.name(),
                item.max(),
                waiting,
                agreed ? Points.format(sets.get(0).value()) : "",
                Points.round(bench.sheets().of(work.first()).stream()
                        .filter(row -> row.action() == Action.ADD && row.item().equals(item))
                        .mapToDouble(Adjustment::value)
                        .sum()),
                sets.stream()
                        .filter(row -> !bench.sheets().isMine(row))
                        .map(row -> row.origin().author())
                        .distinct()
                        .collect(Collectors.joining(", ")),
                sets.stream().filter(bench.sheets()::isMine).map(Sheets::key).toList());
    }

    View.Upload upload(String key) {
        Work work = bench.marks().work(key);
        Dossier dossier = bench.marks().dossier(work.first());
        Optional<Report> report = bench.marks().report(work);
        Optional<String> cause = report.isEmpty() ? Optional.of("it has no report") : Unmarked.cause(report.get());
        List<ExerciseResult> results = cause.isEmpty() ? report.get().exercises() : List.of();
        Blind blind = bench.blind(work.members(), "");

        // What no line of the code can hold is listed under Place.NONE.
        Map<Place, List<View.Fault>> faults = new HashMap<>();
        for (Finding finding : Findings.of(results)) {
            faults.computeIfAbsent(shown(finding.place(), dossier), unused -> new ArrayList<>())
                    .add(fault(finding, blind));
        }
        Map<Place, List<View.Remark>> remarks = new HashMap<>();
        Remarks source = new Remarks(bench);
        for (Remarks.Placed placed : source.of(work)) {
            Place place = placed.onLine() ? shown(placed.at().place(), dossier) : Place.NONE;
            String where = place.known() ? "" : blind.text(placed.at().place().toString());
            remarks.computeIfAbsent(place, unused -> new ArrayList<>())
                    .add(source.view(
                            placed.rows(), (where + " " + placed.at().state().caveat()).strip(), blind));
        }
        Set<String> set =
                bench.marks().contents().tasks().stream().map(Task::file).collect(Collectors.toSet());
        List<View.Block> blocks = IntStream.range(0, dossier.files().size())
                .boxed()
                .sorted(Comparator.comparing(
                        at -> !set.contains(dossier.files().get(at).fileName())))
                .map(at -> block(work, at, set, faults, remarks))
                .toList();
        return new View.Upload(
                key,
                dossier.version(),
                bench.label(work),
                bench.settings().blind() ? "" : String.join(", ", work.ids()),
                cause.map(why -> "Not marked: " + bench.hide(why))
                        .orElseGet(() -> "Automatic mark "
                                + Words.score(report.get().score(), report.get().max())),
                results.stream().map(result -> result(result, dossier)).toList(),
                flags(work).stream().map(bench::hide).toList(),
                manual(work),
                faults.getOrDefault(Place.NONE, List.of()),
                remarks.getOrDefault(Place.NONE, List.of()),
                decisions(work),
                blocks);
    }

    private static Place shown(Place place, Dossier dossier) {
        boolean listed = indexOf(dossier.files(), place.file()) >= 0 && place.line() <= Annotated.MOST_LINES;
        return listed && dossier.line(place).isPresent() ? place : Place.NONE;
    }

    private static View.Result result(ExerciseResult result, Dossier dossier) {
        return new View.Result(
                result.name(),
                Tone.of(result).css(),
                Words.outcome(result) + ", " + Words.score(result.score(), result.max()),
                indexOf(dossier.files(), result.place().file()),
                result.place().line());
    }

    private static View.Fault fault(Finding finding, Blind blind) {
        return new View.Fault(
                Tone.ofFault(finding.status()).css(),
                finding.subject() + ": " + finding.label(),
                blind.text(finding.why()),
                finding.facts().stream()
                        .filter(fact -> fact.kind() != Finding.Kind.CALL)
                        .map(fact -> List.of(fact.label(), Words.cut(blind.text(fact.text()), LONGEST_FACT)))
                        .toList());
    }

    /** Lists the rows that the page does not write as comments or marks, such as an extension. */
    private List<String> decisions(Work work) {
        return bench.rows(work).stream()
                .filter(row -> !Remarks.isComment(row)
                        && (!row.setsManual() || !row.origin().note().isEmpty()))
                .map(row -> row.origin().author() + ": " + row.deed() + ". "
                        + bench.hide(Stream.of(row.reason(), row.origin().note())
                                .filter(text -> !text.isEmpty())
                                .collect(Collectors.joining(". Private: "))))
                .distinct()
                .toList();
    }

    private View.Block block(
            Work work,
            int index,
            Set<String> set,
            Map<Place, List<View.Fault>> faults,
            Map<Place, List<View.Remark>> remarks) {
        SourceFile file = bench.marks().dossier(work.first()).files().get(index);
        Map<String, String> javadoc = bench.marks().contents().javadoc();
        BitSet given = GivenJavadoc.lines(file.text(), javadoc.getOrDefault(file.fileName(), ""));
        Blind blind = bench.blind(work.members(), file.fileName());
        Listing listing = new Listing(file);
        List<View.Line> lines = new ArrayList<>();
        boolean open = set.contains(file.fileName()) || !javadoc.containsKey(file.fileName());
        for (Listing.Line line : listing.lines(1, Annotated.MOST_LINES)) {
            Place place = new Place(file.fileName(), line.number());
            boolean noted = faults.containsKey(place) || remarks.containsKey(place);
            open |= noted;
            if (noted || !given.get(line.number())) {
                lines.add(new View.Line(
                        index,
                        line.number(),
                        spans(line, blind),
                        faults.getOrDefault(place, List.of()),
                        remarks.getOrDefault(place, List.of())));
            }
        }
        String cut = listing.length() > Annotated.MOST_LINES
                ? ", the first " + Words.count(Annotated.MOST_LINES, "line")
                : "";
        return new View.Block(
                "", blind.code(listing.name()) + cut, work.members().size(), open, List.of(), List.of(), lines);
    }

    /** A span with no class is code. Keywords name nobody, and the rest is comments and literals. */
    static List<Listing.Span> spans(Listing.Line line, Blind blind) {
        return line.spans().stream()
                .map(span -> new Listing.Span(
                        span.css(),
                        switch (span.css()) {
                            case "" -> blind.code(span.text());
                            case "k" -> span.text();
                            default -> blind.text(span.text());
                        }))
                .toList();
    }

    static int indexOf(List<SourceFile> files, String name) {
        return files.stream().map(SourceFile::fileName).toList().indexOf(name);
    }
}
