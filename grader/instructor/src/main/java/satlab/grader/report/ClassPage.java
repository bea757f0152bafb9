package satlab.grader.report;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The instructor's overview of a class, as a single HTML file. Only its sorting and filtering need a script. */
@API(status = API.Status.MAINTAINED)
public final class ClassPage {
    private ClassPage() {}

    /**
     * One student of the page.
     *
     * @param automatic what marking gave
     * @param score the final mark
     * @param stages the final points of each stage of {@code automatic}
     * @param reasons for an instructor to look at it
     * @param changes what was done to the automatic mark
     * @param reported whether there is a report to link to
     * @param stray whether it is an upload whose owner is not known
     * @param handles what else the student is known by, such as an address; the first tells namesakes apart
     * @param manual the items that staff mark
     */
    public record Line(
            ClassRow automatic,
            String name,
            Standing standing,
            OptionalDouble score,
            List<OptionalDouble> stages,
            List<String> reasons,
            List<String> changes,
            boolean reported,
            boolean stray,
            List<String> handles,
            boolean late,
            List<FinalMark.Manual> manual) {

        /** Makes the line of somebody who is known only by name, on time, and has no manual item. */
        public Line(
                ClassRow automatic,
                String name,
                Standing standing,
                OptionalDouble score,
                List<OptionalDouble> stages,
                List<String> reasons,
                List<String> changes,
                boolean reported,
                boolean stray) {
            this(
                    automatic, name, standing, score, stages, reasons, changes, reported, stray, List.of(), false,
                    List.of());
        }

        /** Tells whether staff have yet to set a manual item. */
        public boolean awaited() {
            return manual.stream().anyMatch(FinalMark.Manual::awaited);
        }

        /** Returns the words by which the table can be narrowed to such lines. */
        public String tags() {
            return Stream.of(
                            reasons.isEmpty() ? "" : "flagged",
                            awaited() ? "waiting" : "",
                            late ? "late" : "",
                            changes.isEmpty() ? "" : "changed",
                            standing == Standing.MISSING ? "missing" : "")
                    .filter(tag -> !tag.isEmpty())
                    .collect(Collectors.joining(" "));
        }

        private static Line of(ClassRow row) {
            boolean marked = row.cause().isEmpty();
            return new Line(
                    row,
                    row.name(),
                    !marked ? Standing.NOT_MARKED : row.review().isEmpty() ? Standing.MARKED : Standing.REVIEW,
                    marked ? OptionalDouble.of(row.score()) : OptionalDouble.empty(),
                    row.stageScores().stream()
                            .map(points -> marked ? OptionalDouble.of(points) : OptionalDouble.empty())
                            .toList(),
                    row.review(),
                    List.of(),
                    true,
                    false);
        }

        /** Returns the row that the figures count: the final points, with the exercises as they were marked. */
        private ClassRow counted() {
            List<ClassRow.Part> parts = IntStream.range(0, stages.size())
                    .filter(at -> stages.get(at).isPresent())
                    .mapToObj(at -> {
                        ClassRow.Part part = automatic.stages().get(at);
                        return new ClassRow.Part(
                                part.stage(), part.title(), stages.get(at).getAsDouble(), part.max(), part.exercises());
                    })
                    .toList();
            return new ClassRow(
                    automatic.id(),
                    name,
                    score.orElseThrow(),
                    automatic.max(),
                    parts,
                    automatic.slips(),
                    Optional.empty(),
                    reasons,
                    automatic.run());
        }
    }

    /**
     * What one marker has done.
     *
     * @param settled how many times they cleared a student's reasons for a look
     */
    public record Marker(String name, List<Given> given, int comments, int settled) {}

    /**
     * The points that one marker gave for one manual item.
     *
     * @param automatic the mean automatic mark of the same students, which tells a harsh marker from a weak share
     */
    public record Given(String item, double max, int students, double mean, double automatic) {}

    /** Returns the page, with the rows in the order given. Each links to {@code students/ID/report.html}. */
    public static String render(String title, List<ClassRow> rows) {
        return of(title, rows.stream().map(Line::of).toList());
    }

    /** Returns the page of a class whose marks may have been changed, and in which some may be missing. */
    public static String of(String title, List<Line> lines) {
        return of(title, lines, List.of(), Optional.empty());
    }

    /** Returns the page of a class that staff also mark by hand. {@code questions} is the address of its sheets. */
    public static String of(String title, List<Line> lines, List<Marker> markers, Optional<String> questions) {
        List<ClassRow> counted = lines.stream()
                .filter(line -> line.score().isPresent())
                .map(Line::counted)
                .toList();
        return Pages.render(
                title + ": class report",
                "classroom/overview",
                Map.of(
                        "title",
                        title,
                        "lines",
                        lines,
                        "charts",
                        ClassStatistics.of(counted),
                        "wrongExamples",
                        WrongExamples.commonest(
                                lines.stream().map(Line::automatic).toList()),
                        "questions",
                        questions,
                        "markers",
                        markers,
                        "namesakes",
                        namesakes(lines)),
                Pages.resource("class.css"),
                Pages.resource("class.js"));
    }

    /** Returns, by id, what tells apart each student whose name another has too. */
    private static Map<String, String> namesakes(List<Line> lines) {
        Map<String, String> apart = new HashMap<>();
        for (List<Line> alike : lines.stream()
                .collect(Collectors.groupingBy(line -> line.name().toLowerCase(Locale.ROOT)))
                .values()) {
            for (Line line : alike.size() > 1 ? alike : List.<Line>of()) {
                String id = line.automatic().id();
                apart.put(id, line.handles().isEmpty() ? id : line.handles().get(0));
            }
        }
        return apart;
    }
}
