package satlab.grader.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import satlab.grader.mark.Report;
import satlab.grader.report.ClassRow.Slip;
import satlab.grader.report.view.Charts;
import satlab.grader.report.view.Tone;
import satlab.grader.report.view.Words;

/** The wrong examples that most students wrote, which show a lecturer what to explain again. */
final class WrongExamples {
    private static final int MOST_OF_A_STUDENT = 40;
    private static final int MOST_SHOWN = 10;
    private static final int MOST_LINKS = 3;
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private WrongExamples() {}

    /** Lists a student's, each as its exercise and the rest of its text. */
    static List<Slip> of(Report report) {
        return report.examples().stream()
                .flatMap(tally -> tally.wrong().stream()
                        .map(wrong -> new Slip(
                                Tone.BAD, tally.name().intern(), wrong.example().replaceFirst("^\\w+", ""))))
                .limit(MOST_OF_A_STUDENT)
                .toList();
    }

    /** Counts the students who wrote each. The first one's spelling stands for all. */
    static List<Charts.Mistake> commonest(List<ClassRow> rows) {
        Map<String, Slip> spellings = new LinkedHashMap<>();
        Map<String, List<ClassRow>> writers = new LinkedHashMap<>();
        for (ClassRow row : rows) {
            Set<String> own = new HashSet<>();
            for (Slip example : row.wrongExamples()) {
                String shape = example.exercise() + renumbered(example.text());
                if (own.add(shape)) {
                    spellings.putIfAbsent(shape, example);
                    writers.computeIfAbsent(shape, key -> new ArrayList<>()).add(row);
                }
            }
        }
        return writers.entrySet().stream()
                .map(entry -> counted(spellings.get(entry.getKey()), entry.getValue()))
                .sorted(Comparator.comparingInt(Charts.Mistake::count).reversed())
                .limit(MOST_SHOWN)
                .toList();
    }

    private static Charts.Mistake counted(Slip example, List<ClassRow> writers) {
        List<Charts.Link> links = writers.stream()
                .limit(MOST_LINKS)
                .map(row -> new Charts.Link(Words.line(row.name()), row.href()))
                .toList();
        return new Charts.Mistake(
                example.tone(), example.exercise(), Words.line(example.text()), writers.size(), links);
    }

    /** Puts each number's rank in its place, since students pick different variables for one idea. */
    private static String renumbered(String text) {
        List<BigInteger> numbers = NUMBER.matcher(text)
                .results()
                .map(number -> new BigInteger(number.group()))
                .distinct()
                .sorted()
                .toList();
        return NUMBER.matcher(text).replaceAll(number -> "" + numbers.indexOf(new BigInteger(number.group())));
    }
}
