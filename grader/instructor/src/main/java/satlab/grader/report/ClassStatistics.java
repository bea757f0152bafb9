package satlab.grader.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import satlab.grader.report.ClassRow.Mark;
import satlab.grader.report.ClassRow.Part;
import satlab.grader.report.ClassRow.Slip;
import satlab.grader.report.view.Charts;
import satlab.grader.report.view.Tone;
import satlab.grader.report.view.Words;

/** Counts up a class. An upload that could not be marked says nothing about the course, so it is left out. */
final class ClassStatistics {
    private static final int BINS = 10;
    private static final int BIN_PERCENT = 100 / BINS;
    private static final int MOST_MISTAKES = 10;
    private static final int MOST_EXAMPLES = 3;

    private ClassStatistics() {}

    static Charts of(List<ClassRow> rows) {
        List<ClassRow> marked =
                rows.stream().filter(row -> row.cause().isEmpty()).toList();
        double[] scores = marked.stream().mapToDouble(ClassRow::score).sorted().toArray();
        int count = scores.length;
        return new Charts(
                count,
                rows.stream().mapToDouble(ClassRow::max).max().orElse(0),
                Arrays.stream(scores).average().orElse(0),
                count == 0 ? 0 : (scores[(count - 1) / 2] + scores[count / 2]) / 2,
                (int) marked.stream().filter(row -> row.score() >= row.max()).count(),
                bins(marked),
                stages(marked),
                mistakes(marked));
    }

    private static List<Charts.Bin> bins(List<ClassRow> marked) {
        int[] counts = new int[BINS];
        for (ClassRow row : marked) {
            counts[Math.min(BINS - 1, Words.percent(row.score(), row.max()) / BIN_PERCENT)]++;
        }
        return IntStream.range(0, BINS)
                .mapToObj(i ->
                        new Charts.Bin(i * BIN_PERCENT, i == BINS - 1 ? 100 : (i + 1) * BIN_PERCENT - 1, counts[i]))
                .toList();
    }

    private static List<Charts.StageRates> stages(List<ClassRow> marked) {
        Map<Integer, List<Part>> stages = new TreeMap<>();
        for (ClassRow row : marked) {
            for (Part part : row.stages()) {
                stages.computeIfAbsent(part.stage(), stage -> new ArrayList<>()).add(part);
            }
        }
        return stages.values().stream().map(ClassStatistics::stage).toList();
    }

    private static Charts.StageRates stage(List<Part> parts) {
        Map<String, Map<Tone, Integer>> counts = new LinkedHashMap<>();
        for (Part part : parts) {
            for (Mark mark : part.exercises()) {
                counts.computeIfAbsent(mark.exercise(), name -> new EnumMap<>(Tone.class))
                        .merge(mark.tone(), 1, Integer::sum);
            }
        }
        List<Charts.Rate> rates = counts.entrySet().stream()
                .map(entry -> new Charts.Rate(entry.getKey(), entry.getValue()))
                .toList();
        Part first = parts.get(0);
        double mean = parts.stream().mapToDouble(Part::score).average().orElse(0);
        return new Charts.StageRates(first.stage(), first.title(), mean, first.max(), rates);
    }

    private static List<Charts.Mistake> mistakes(List<ClassRow> marked) {
        Map<Slip, List<ClassRow>> holders = new LinkedHashMap<>();
        for (ClassRow row : marked) {
            for (Slip slip : row.slips()) {
                holders.computeIfAbsent(slip, key -> new ArrayList<>()).add(row);
            }
        }
        return holders.entrySet().stream()
                .map(entry -> mistake(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingInt(Charts.Mistake::count).reversed())
                .limit(MOST_MISTAKES)
                .toList();
    }

    private static Charts.Mistake mistake(Slip slip, List<ClassRow> holders) {
        List<Charts.Link> examples = holders.stream()
                .limit(MOST_EXAMPLES)
                .map(row -> new Charts.Link(Words.line(row.name()), row.href()))
                .toList();
        return new Charts.Mistake(slip.tone(), slip.exercise(), Words.line(slip.text()), holders.size(), examples);
    }
}
