package satlab.grader.gradebook;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import satlab.grader.classroom.export.Grade;
import satlab.grader.classroom.export.Grades;
import satlab.grader.classroom.sheet.Csv;
import satlab.grader.gradebook.MarksFolder.Mark;
import satlab.grader.gradebook.Term.Deadline;
import satlab.grader.gradebook.Term.Student;
import satlab.grader.report.Standing;
import satlab.grader.report.TermPage;
import satlab.grader.report.view.Words;

/** A term as a table, as a page, and as grades to import. */
final class TermFiles {
    static final List<String> COLUMNS = List.of("id", "name", "score", "max", "percent", "status", "note", "email");

    private TermFiles() {}

    /** Returns {@code gradebook.csv}, in which the term is worth {@code top} points. */
    static String table(Term term, double top, boolean decimalComma) {
        Csv csv = new Csv(decimalComma ? ';' : ',');
        List<String> header = new ArrayList<>(COLUMNS);
        term.deadlines().forEach(deadline -> header.addAll(List.of(deadline.name(), deadline.name() + " status")));
        csv.row(header.stream().map(Words::line).toList());
        for (Student student : term.students()) {
            OptionalDouble score = student.percent().stream()
                    .map(percent -> percent * top / 100)
                    .findFirst();
            List<String> cells = new ArrayList<>(List.of(
                    student.id(),
                    student.who().shown(),
                    Grades.number(score, decimalComma),
                    Grades.number(OptionalDouble.of(top), decimalComma),
                    Grades.number(student.percent(), decimalComma),
                    student.standing().toString(),
                    String.join(" | ", student.notes()),
                    student.who().email()));
            for (Optional<Mark> mark : student.marks()) {
                cells.add(Grades.number(mark.map(Mark::score).orElse(OptionalDouble.empty()), decimalComma));
                cells.add(Term.standing(mark).toString());
            }
            csv.row(cells.stream().map(Words::line).toList());
        }
        return csv.toString();
    }

    static List<Grade> grades(Term term) {
        return term.students().stream()
                .map(student -> new Grade(
                        student.who(), student.sure(), student.percent(), 100, student.standing() == Standing.EXCUSED))
                .toList();
    }

    /** Returns the page. Its links are relative to {@code out}, so the folders can be moved together. */
    static String page(Term term, Path out) {
        double weights = term.deadlines().stream().mapToDouble(Deadline::weight).sum();
        List<String> bases = term.deadlines().stream()
                .map(deadline -> link(out, deadline.folder().path()))
                .toList();
        List<TermPage.Deadline> deadlines = IntStream.range(0, bases.size())
                .mapToObj(at -> {
                    Deadline deadline = term.deadlines().get(at);
                    double[] percents = deadline.folder().marks().stream()
                            .flatMapToDouble(mark -> mark.percent().stream())
                            .toArray();
                    return new TermPage.Deadline(
                            deadline.name(),
                            100 * deadline.weight() / weights,
                            bases.get(at) + "index.html",
                            percents.length,
                            Arrays.stream(percents).average());
                })
                .toList();
        return TermPage.render(
                deadlines,
                term.students().stream()
                        .map(student -> new TermPage.Line(
                                student.who().shown(),
                                student.standing(),
                                student.percent(),
                                IntStream.range(0, bases.size())
                                        .mapToObj(at -> cell(student.marks().get(at), bases.get(at)))
                                        .toList(),
                                student.notes()))
                        .toList());
    }

    private static TermPage.Cell cell(Optional<Mark> mark, String base) {
        return new TermPage.Cell(
                Term.standing(mark),
                mark.map(Mark::percent).orElse(OptionalDouble.empty()),
                mark.filter(Mark::late).isPresent(),
                mark.map(Mark::report).filter(report -> !report.isEmpty()).map(base::concat));
    }

    /** Works on URIs, which spell any name safely whatever the locale. */
    private static String link(Path from, Path folder) {
        List<String> here = steps(from);
        List<String> there = steps(folder);
        int shared = 0;
        while (shared < Math.min(here.size(), there.size()) && here.get(shared).equals(there.get(shared))) {
            shared++;
        }
        return "./" + "../".repeat(here.size() - shared)
                + there.stream().skip(shared).map(step -> step + "/").collect(Collectors.joining());
    }

    private static List<String> steps(Path folder) {
        URI uri = folder.toAbsolutePath().normalize().toUri();
        return Arrays.stream(uri.toASCIIString().split("/", -1))
                .filter(step -> !step.isEmpty())
                .toList();
    }
}
