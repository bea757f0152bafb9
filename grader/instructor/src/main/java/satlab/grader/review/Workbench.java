package satlab.grader.review;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import satlab.grader.classroom.adjust.Adjustment;
import satlab.grader.classroom.adjust.Casebook;
import satlab.grader.classroom.adjust.Student;
import satlab.grader.report.view.Words;

/** All that one marker works with. Its user calls {@link #refresh} before each request, and makes one at a time. */
final class Workbench {
    private final Path folder;
    private final Settings settings;
    private final Sheets sheets;
    private Marks marks;
    private Optional<Groups> groups = Optional.empty();
    private Optional<Blind> everyone = Optional.empty();

    /** The command's flags. */
    record Settings(String marker, Share share, boolean blind) {}

    Workbench(Path folder, Settings settings, Marks marks, Sheets sheets) {
        this.folder = folder;
        this.settings = settings;
        this.marks = marks;
        this.sheets = sheets;
    }

    /** Catches up with a run of {@code grade-class}, and with the sheets. */
    void refresh() throws IOException {
        if (marks.isOutdated()) {
            marks = new Marks(folder, settings.share(), settings.blind());
            groups = Optional.empty();
            everyone = Optional.empty();
        }
        sheets.refresh(marks.reader());
    }

    Settings settings() {
        return settings;
    }

    Marks marks() {
        return marks;
    }

    Sheets sheets() {
        return sheets;
    }

    Groups groups() throws IOException {
        if (groups.isEmpty()) {
            groups = Optional.of(new Groups(marks));
        }
        return groups.get();
    }

    /** Names the sheets that the last run applied, and that did not come along with the marks. */
    List<String> absentSheets() {
        return marks.contents().applied().values().stream()
                .flatMap(List::stream)
                .map(Casebook.Applied::sheet)
                .distinct()
                .filter(name -> !sheets.has(name))
                .sorted()
                .toList();
    }

    /** Returns what is wrong now. */
    List<String> problems() {
        List<String> problems = new ArrayList<>(marks.problem().stream().toList());
        List<String> absent = absentSheets();
        if (!absent.isEmpty()) {
            problems.add("The last run also applied " + Words.list(absent)
                    + ", which this page cannot find, so an upload"
                    + " may look unmarked though it is marked. Put a copy of each beside " + sheets.name() + ".");
        }
        problems.addAll(sheets.problems());
        return problems.stream().map(this::hide).toList();
    }

    String label(Work work) {
        return work.label(settings.blind());
    }

    /** Returns the rows about any member of an upload, from every sheet. */
    List<Adjustment> rows(Work work) {
        return work.ids().stream()
                .flatMap(id -> sheets.of(id).stream())
                .distinct()
                .toList();
    }

    /** For a student's own text. All the class's names would take out such words as "will" and "long". */
    Blind blind(List<Student> students, String file) {
        return settings.blind() ? new Blind(students, marks.contents().javadoc().getOrDefault(file, "")) : Blind.OFF;
    }

    /** Hides everybody, in a text that might name anyone. */
    String hide(String text) {
        if (everyone.isEmpty()) {
            everyone = Optional.of(blind(marks.contents().students(), ""));
        }
        return everyone.get().text(text);
    }
}
