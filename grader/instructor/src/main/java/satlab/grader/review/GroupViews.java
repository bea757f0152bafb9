package satlab.grader.review;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import satlab.grader.classroom.adjust.Adjustment;
import satlab.grader.report.view.Listing;
import satlab.grader.report.view.Words;
import satlab.grader.review.Groups.Group;
import satlab.grader.review.Groups.Member;
import satlab.grader.source.SourceFile;
import satlab.grader.verdict.Place;

/** What the page shows of one exercise: each different answer once, with the comments of all who wrote it. */
record GroupViews(Workbench bench) {
    private record Shared(Place place, Work first, List<Adjustment> rows) {}

    View.Grouped of(String exercise) throws IOException {
        List<Group> groups = bench.groups().of(exercise);
        int answered = groups.stream().mapToInt(group -> group.members().size()).sum();
        return new View.Grouped(
                exercise,
                bench.marks().works().size() - answered,
                groups.stream().map(this::block).toList());
    }

    private View.Block block(Group group) {
        Work shown = group.shown().work();
        List<SourceFile> files = bench.marks().dossier(shown.first()).files();
        Map<Place, List<View.Remark>> remarks = remarks(group);
        List<View.Line> lines = new ArrayList<>();
        for (Answer.Piece piece : group.shown().answer().pieces()) {
            int file = Views.indexOf(files, piece.file());
            Blind blind = bench.blind(shown.members(), piece.file());
            for (Listing.Line line : new Listing(files.get(file)).lines(piece.first(), piece.last())) {
                lines.add(new View.Line(
                        file,
                        line.number(),
                        Views.spans(line, blind),
                        List.of(),
                        remarks.getOrDefault(new Place(piece.file(), line.number()), List.of())));
            }
        }
        List<View.Result> results = new ArrayList<>();
        group.members().stream()
                .collect(Collectors.groupingBy(
                        Member::tone,
                        TreeMap::new,
                        Collectors.summingInt(member -> member.work().members().size())))
                .forEach((tone, count) ->
                        results.add(new View.Result(count + " " + tone.legend(), tone.css(), "", 0, 0)));
        List<View.Link> members = group.members().stream()
                .map(member -> new View.Link(member.work().key(), bench.label(member.work())))
                .toList();
        return new View.Block(
                group.key(), Words.count(group.students(), "student"), group.students(), true, results, members, lines);
    }

    /** Members lay their code out differently, so their comments are matched by what they say and in which order. */
    private Map<Place, List<View.Remark>> remarks(Group group) {
        Remarks remarks = new Remarks(bench);
        Map<List<Object>, Shared> shared = new LinkedHashMap<>();
        for (Member member : group.members()) {
            Map<List<Object>, Integer> uses = new HashMap<>();
            List<Remarks.Placed> theirs = remarks.of(member.work()).stream()
                    .filter(Remarks.Placed::onLine)
                    .sorted(Comparator.comparingInt(
                            placed -> placed.at().place().line()))
                    .toList();
            for (Remarks.Placed placed : theirs) {
                Optional<Place> place =
                        member.answer().carry(placed.at().place(), group.shown().answer());
                if (place.isPresent()) {
                    Adjustment row = placed.rows().get(0);
                    List<Object> says = List.of(
                            Remarks.reusable(row),
                            row.origin().sheet(),
                            row.origin().note());
                    shared.computeIfAbsent(
                                    List.of(says, uses.merge(says, 1, Integer::sum)),
                                    unused -> new Shared(place.get(), member.work(), new ArrayList<>()))
                            .rows()
                            .addAll(placed.rows());
                }
            }
        }
        Map<Place, List<View.Remark>> views = new HashMap<>();
        for (Shared one : shared.values()) {
            long students = one.rows.stream()
                    .flatMap(row -> row.students().stream())
                    .distinct()
                    .count();
            String caveat = students < group.students() ? "Only " + students + " of these have it." : "";
            views.computeIfAbsent(one.place, unused -> new ArrayList<>())
                    .add(remarks.view(one.rows, caveat, bench.blind(one.first.members(), "")));
        }
        return views;
    }
}
