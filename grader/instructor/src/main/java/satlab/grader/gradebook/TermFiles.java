package satlab.grader.gradebook;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import satlab.grader.classroom.export.Grade;
import satlab.grader.classroom.export.Grades;
import satlab.grader.classroom.folder.Basis;
import satlab.grader.classroom.folder.Mark;
import satlab.grader.classroom.roster.Identity;
import satlab.grader.classroom.roster.Names;
import satlab.grader.classroom.sheet.Csv;
import satlab.grader.classroom.upload.Ids;
import satlab.grader.gradebook.Term.Deadline;
import satlab.grader.gradebook.Term.Student;
import satlab.grader.mark.Points;
import satlab.grader.report.Standing;
import satlab.grader.report.TermPage;
import satlab.grader.report.view.Words;

/** A term as a table, as a page, and as grades to import. */
final class TermFiles {
    private static final String CHANGES = "adjustments";
    private static final List<String> COLUMNS =
            List.of("id", "name", "score", "max", "percent", "status", "note", "email");

    private TermFiles() {}

    /** Returns {@code gradebook.csv}, in which the term is worth {@code top} points. */
    static String table(Term term, double top, boolean decimalComma) {
        Csv csv = new Csv(decimalComma ? ';' : ',');
        List<String> header = new ArrayList<>(COLUMNS);
        for (int at = 0; at < term.deadlines().size(); at++) {
            String name = term.deadlines().get(at).name();
            String title = header.contains(name) || name.equals(CHANGES) ? name + " " + (at + 1) : name;
            header.addAll(List.of(title, title + " status"));
        }
        header.add(CHANGES);
        csv.row(header.stream().map(Words::line).toList());
        for (Student student : term.students()) {

            List<String> cells = new ArrayList<>(List.of(
                    student.id(),
                    student.who().shown(),
                    Grades.number(score(student, top), decimalComma),
                    Grades.number(OptionalDouble.of(top), decimalComma),
                    Grades.number(student.percent(), decimalComma),
                    student.standing().toString(),
                    String.join(" | ", student.notes()),
                    student.who().email()));
            for (int at = 0; at < student.marks().size(); at++) {
                Optional<Mark> mark = student.marks().get(at);
                cells.add(Grades.number(mark.map(Mark::score).orElse(OptionalDouble.empty()), decimalComma));
                cells.add(student.standings().get(at).toString());
            }
            cells.add(changes(term, student));
            csv.row(cells.stream().map(Words::line).toList());
        }
        return csv.toString();
    }

    private static String changes(Term term, Student student) {
        return IntStream.range(0, term.deadlines().size())
                .mapToObj(at -> student.marks()
                        .get(at)
                        .map(mark -> mark.sum().changes())
                        .filter(changes -> !changes.isEmpty())
                        .map(changes -> term.deadlines().get(at).name() + ": " + changes))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" | "));
    }

    private static OptionalDouble score(Student student, double top) {
        return student.percent().stream().map(percent -> percent * top / 100).findFirst();
    }

    static List<Grade> grades(Term term) {
        return term.students().stream()
                .map(student ->
                        new Grade(student.who(), true, student.percent(), 100, student.standing() == Standing.EXCUSED))
                .toList();
    }

    /** Returns the page. Its links are relative to {@code out}, so the folders can be moved together. */
    static String page(Term term, double top, Columns columns, Path out) {
        List<String> bases = term.deadlines().stream()
                .map(deadline -> link(out, deadline.folder().path()))
                .toList();
        List<TermPage.Heading> headings = IntStream.range(0, bases.size())
                .mapToObj(at -> heading(term.deadlines().get(at), term.weights(), bases.get(at)))
                .toList();
        Map<String, Long> namesakes = term.students().stream()
                .collect(Collectors.groupingBy(student -> plainName(student), Collectors.counting()));
        List<TermPage.Row> rows = new ArrayList<>();
        for (Student student : term.students()) {
            Identity who = student.who();
            String key = Total.key(who).equals(who.shown()) ? student.id() : Total.key(who);
            rows.add(new TermPage.Row(
                    who.shown(),
                    namesakes.get(plainName(student)) > 1 ? key : "",
                    Stream.concat(
                                    Stream.of(who),
                                    student.marks().stream()
                                            .flatMap(Optional::stream)
                                            .map(Mark::who))
                            .flatMap(known -> Stream.of(known.name(), known.email(), known.login(), known.number()))
                            .filter(part -> !part.isEmpty() && !part.equals(who.shown()))
                            .distinct()
                            .collect(Collectors.joining(" ")),
                    student.standing(),
                    score(student, top),
                    IntStream.range(0, bases.size())
                            .mapToObj(at -> box(
                                    student.marks().get(at), student.standings().get(at), bases.get(at)))
                            .toList(),
                    student.notes()));
        }
        return TermPage.render(columns.course().name().orElse(""), top, columns.pending(), headings, rows);
    }

    private static String plainName(Student student) {
        return Ids.plain(Names.lower(student.who().shown()));
    }

    private static TermPage.Heading heading(Deadline deadline, double weights, String base) {
        List<Mark> marks = deadline.folder().marks();
        double[] scores =
                marks.stream().flatMapToDouble(mark -> mark.score().stream()).toArray();
        return new TermPage.Heading(
                deadline.name(),
                marks.stream().mapToDouble(Mark::max).max().orElse(0),
                100 * deadline.weight() / weights,
                deadline.bonus(),
                base + "index.html",
                scores.length,
                Arrays.stream(scores).average());
    }

    private static TermPage.Box box(Optional<Mark> mark, Standing standing, String base) {
        return new TermPage.Box(
                standing,
                mark.map(Mark::score).orElse(OptionalDouble.empty()),
                mark.map(Mark::report).filter(report -> !report.isEmpty()).map(base::concat),
                mark.map(TermFiles::remarks).orElse(List.of()),
                mark.map(found -> found.sum().changes()).orElse(""));
    }

    private static List<TermPage.Remark> remarks(Mark mark) {
        Mark.Sum sum = mark.sum();
        List<TermPage.Remark> remarks = new ArrayList<>();
        if (sum.late()) {
            int days = sum.daysLate().orElse(0);
            int free = sum.basis().map(Basis::freeDays).orElse(0);
            remarks.add(new TermPage.Remark(
                    true,
                    (days > 0 ? Words.count(days, "day") + " late" : "handed in late")
                            + (free > 0 ? ", " + free + " free" : "")
                            + (sum.penalty() > 0 ? ": \u2212" + Points.format(sum.penalty()) : "")));
        }
        // An earlier release's folder has an extension only in words.
        if (sum.basis().map(Basis::extended).orElse(sum.changes().contains("extension: "))) {
            remarks.add(new TermPage.Remark(false, "extension"));
        }
        if (mark.score().isPresent() && mark.isAdjusted()) {
            double by = mark.byStaff();
            remarks.add(
                    new TermPage.Remark(false, "staff: " + (by < 0 ? "\u2212" : "+") + Points.format(Math.abs(by))));
        }
        if (!sum.awaits().isEmpty()) {
            remarks.add(new TermPage.Remark(false, "awaits " + sum.awaits()));
        }
        return remarks;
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
