package satlab.grader.classroom.adjust;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import satlab.grader.classroom.adjust.Adjustment.Action;
import satlab.grader.mark.Report;
import satlab.grader.report.ClassPage;

/** Counts what each marker has done. A manual item's points count for whoever set it. */
final class MarkerTotals {
    // In the order of ids, so that a mean does not depend on which thread came first.
    private final Map<String, List<Deed>> deeds = new ConcurrentSkipListMap<>();

    private record Deed(Adjustment row, double points, double automatic) {}

    void count(String id, Report report, List<Adjustment> rows, Score score) {
        deeds.put(
                id,
                rows.stream()
                        .filter(row -> row.setsManual() || row.isRemark() || row.action() == Action.RESOLVE)
                        .map(row -> new Deed(
                                row, score.points().getOrDefault(row.item().name(), 0.0), report.score()))
                        .toList());
    }

    List<ClassPage.Marker> list() {
        Map<String, List<Deed>> byMarker = deeds.values().stream()
                .flatMap(List::stream)
                .collect(
                        Collectors.groupingBy(deed -> deed.row().origin().author(), TreeMap::new, Collectors.toList()));
        return byMarker.entrySet().stream()
                .map(marker -> marker(marker.getKey(), marker.getValue()))
                .toList();
    }

    private static ClassPage.Marker marker(String name, List<Deed> deeds) {
        Map<String, List<Deed>> sets = deeds.stream()
                .filter(deed -> deed.row().setsManual())
                .collect(Collectors.groupingBy(
                        deed -> deed.row().item().name(), LinkedHashMap::new, Collectors.toList()));
        return new ClassPage.Marker(
                name,
                sets.entrySet().stream()
                        .map(item -> given(item.getKey(), item.getValue()))
                        .toList(),
                (int) deeds.stream().filter(deed -> deed.row().isRemark()).count(),
                (int) deeds.stream()
                        .filter(deed -> deed.row().action() == Action.RESOLVE)
                        .count());
    }

    private static ClassPage.Given given(String item, List<Deed> sets) {
        return new ClassPage.Given(
                item,
                sets.get(0).row().item().max(),
                sets.size(),
                sets.stream().mapToDouble(Deed::points).average().orElseThrow(),
                sets.stream().mapToDouble(Deed::automatic).average().orElseThrow());
    }
}
