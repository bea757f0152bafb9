package satlab.grader.collect;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.source.Alternative;
import satlab.grader.source.ExamplesFile;
import satlab.grader.source.JavaText;
import satlab.grader.source.Mends;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;

/** Reduces an upload to the stage files and the helpers that they name. Files are known by the class they declare. */
@API(status = API.Status.STABLE)
public final class Collector {
    /** The archive comment of a zip that {@code pack} wrote. Such a zip is passed over within its checkout. */
    public static final String PACK_COMMENT = "satlab pack";

    private static final int UNREAD_NOTED = 5;
    private static final Pattern EXTENSION = Pattern.compile(
            "(?i)(?<=.)\\.(tar\\.\\w+|java\\.txt|zip|tar|tgz|tbz2|txz|7z|rar|jar|java|txt|pdf|docx?|odt|class)$");
    private static final Pattern MOODLE_NUMBER = Pattern.compile("_(\\d+)_assignsubmission_");

    private Collector() {}

    /**
     * Collects a folder, an archive or one source file.
     *
     * @throws BadInput naming the cause, if it is refused or holds no stage file
     */
    public static Submission collect(Path upload) {
        try {
            Item item = Item.of(upload);
            return collect(nameOf(item), List.of(Part.whole(item)));
        } catch (IOException e) {
            throw new BadInput(upload + ": " + Text.reason(e));
        }
    }

    /**
     * Collects all that one student uploaded.
     *
     * @throws BadInput naming the cause, if it is refused or holds no stage file; the message has no path of the host
     */
    public static Submission collect(String name, List<Part> parts) {
        Upload upload = new Upload(parts);
        if (isWholeClass(upload)) {
            throw new BadInput("this is the download of a whole class; give it to grade-class as its SOURCE");
        }
        List<Note> notes = new ArrayList<>();
        Linker.Linked linked = Linker.link(upload.candidates(), notes);
        List<SourceFile> files = linked.files();
        if (files.isEmpty()) {
            throw new BadInput(cause(upload));
        }
        upload.unread().stream().limit(UNREAD_NOTED).forEach(text -> notes.add(Note.forReview(text, Place.NONE)));
        notes.addAll(Absences.of(upload, files));
        List<Alternative> alternatives = Alternatives.of(upload.candidates(), linked.choices(), notes);
        return new Submission(name, files, notes, alternatives, upload.examples());
    }

    /** Finds the examples in a folder as {@link #collect} would, whether or not it has any code. */
    public static ExamplesFile examples(Path folder) throws IOException {
        return new Upload(List.of(Part.whole(Item.of(folder)))).examples();
    }

    /** Returns the name of a folder, or that of a file without its extension. */
    public static String nameOf(Item item) {
        return item.kind() == Item.Kind.FOLDER
                ? item.name()
                : EXTENSION.matcher(item.name()).replaceFirst("");
    }

    /** Tells whether this is a stage file in which every exercise is still a TODO. */
    public static boolean untouched(SourceFile source) {
        return Catalogue.file(source.className())
                .filter(file -> Copies.isUntouched(file, JavaText.code(source.text())))
                .isPresent();
    }

    /** Tells whether a text differs from the grader's source of a given class by more than comments and layout. */
    public static boolean isEditOfGiven(String className, String text) {
        return GivenEdits.isEdit(className, Tidy.of(text, new Mends()));
    }

    private static boolean isWholeClass(Upload upload) {
        return upload.candidates().stream()
                        .map(file -> MOODLE_NUMBER.matcher(file.path()))
                        .filter(Matcher::find)
                        .map(number -> number.group(1))
                        .distinct()
                        .count()
                > 1;
    }

    private static String cause(Upload upload) {
        boolean hasJava =
                upload.candidates().stream().anyMatch(file -> FileType.ofName(file.fileName()) == FileType.JAVA);
        if (!upload.unread().isEmpty() || (!hasJava && !upload.instead().isEmpty())) {
            return upload.instead();
        }
        if (upload.candidates().isEmpty()) {
            return "there are no source files in it";
        }
        return "no file declares any of the classes "
                + Catalogue.coreFiles().stream().map(StageFile::simpleName).collect(Collectors.joining(", "));
    }
}
