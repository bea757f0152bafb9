package satlab.grader.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The instructor's overview of a class, as a single HTML file. Only its sorting and filtering need a script. */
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
            boolean stray) {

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

    /** Returns the page, with the rows in the order given. Each links to {@code students/ID/report.html}. */
    public static String render(String title, List<ClassRow> rows) {
        return of(title, rows.stream().map(Line::of).toList());
    }

    /** Returns the page of a class whose marks may have been changed, and in which some may be missing. */
    public static String of(String title, List<Line> lines) {
        List<ClassRow> counted = lines.stream()
                .filter(line -> line.score().isPresent())
                .map(Line::counted)
                .toList();
        return Pages.render(
                title + ": class report",
                "classroom/overview",
                Map.of("title", title, "lines", lines, "charts", ClassStatistics.of(counted)),
                Pages.resource("class.css"),
                Pages.resource("class.js"));
    }
}
