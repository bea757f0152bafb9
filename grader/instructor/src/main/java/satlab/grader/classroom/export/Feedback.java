package satlab.grader.classroom.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import satlab.formats.Outputs;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.upload.Owner;
import satlab.grader.classroom.upload.Platform;
import satlab.grader.classroom.upload.Upload;
import satlab.grader.collect.Part;
import satlab.grader.course.CourseFile;
import satlab.grader.host.Zips;
import satlab.grader.report.FinalMark;
import satlab.grader.report.ReportJson;
import satlab.grader.report.view.Words;

/** {@code feedback.zip}: each student's report and nothing else, under the name by which the platform knows them. */
@API(status = API.Status.MAINTAINED)
public final class Feedback {
    private static final String HTML = "report.html";

    // ILIAS 8 looks for a top folder that starts with this. Later releases take any.
    private static final String ILIAS_FOLDER = "multi_feedback/";

    private final Function<String, Path> folders;
    private final MoodleNumbers numbers;
    private final Map<String, Outputs.Contents> entries = new TreeMap<>();

    private Feedback(Function<String, Path> folders, MoodleNumbers numbers) {
        this.folders = folders;
        this.numbers = numbers;
    }

    /** Returns the zip for a platform whose release is unknown. */
    public static Optional<Outputs.Contents> of(
            Platform platform, List<Result> results, Function<String, Path> folders, Consumer<String> warn) {
        return of(platform, Optional.empty(), results, folders, warn);
    }

    /**
     * Returns the zip, unless nobody can be sent a report.
     *
     * @param named the platform and its release, if the instructor has said them
     * @param folders gives the folder of reports for an id
     */
    public static Optional<Outputs.Contents> of(
            Platform platform,
            Optional<CourseFile.Platform> named,
            List<Result> results,
            Function<String, Path> folders,
            Consumer<String> warn) {
        if (platform == Platform.PLAIN || platform == Platform.BLACKBOARD) {
            return Optional.empty();
        }
        Feedback feedback = new Feedback(
                folders,
                new MoodleNumbers(named, results.stream().map(Result::entry).toList()));
        List<Result> reported = results.stream().filter(Result::reported).toList();
        // A group's report may reach all its members, so it waits for the last of them.
        Set<String> waiting = reported.stream()
                .filter(result -> result.entry().sure() && !isFinal(result))
                .map(Feedback::uploadId)
                .collect(Collectors.toSet());
        int left = 0;
        for (Result result : reported) {
            if (!waiting.contains(uploadId(result)) && !feedback.add(platform, result)) {
                left++;
            }
        }
        if (!waiting.isEmpty()) {
            warn.accept(
                    "feedback.zip waits with " + Words.count(waiting.size(), "report") + ", until the mark is final");
        }
        if (left > 0) {
            warn.accept("feedback.zip leaves out " + left + " of the reports, which " + platform
                    + " could not surely give to the right student; send each their students/ID/report.html alone");
        }
        if (platform == Platform.MOODLE) {
            feedback.numbers.advice(left > 0).ifPresent(warn);
        }
        if (platform == Platform.BRIGHTSPACE && !feedback.entries.isEmpty()) {
            warn.accept("the form of feedback.zip is unconfirmed for Brightspace; check one student after the upload");
        }
        return feedback.entries.isEmpty() ? Optional.empty() : Optional.of(out -> zip(feedback.entries, out));
    }

    /** Tells whether a student may be sent anything: it is surely theirs, and staff have nothing left to add. */
    static boolean isFinal(Result result) {
        Grade grade = result.grade();
        return grade.sure()
                && result.isSettled()
                && (grade.counts() || result.total().isEmpty());
    }

    private static String uploadId(Result result) {
        return result.entry().upload().orElseThrow().id();
    }

    private boolean add(Platform platform, Result result) {
        Entry entry = result.entry();
        Upload upload = entry.upload().orElseThrow();
        boolean theirs = upload.owner().platform() == platform;
        // What a whole group will see must not hold one member's adjustments.
        Outputs.Contents shared = html(upload.id());
        return entry.sure()
                && switch (platform) {
                    case MOODLE -> moodle(entry);
                    case CANVAS -> theirs && canvas(result, upload);
                    case BRIGHTSPACE ->
                        theirs && !upload.folder().isEmpty() && put(upload.folder() + "/" + HTML, shared);
                    case ILIAS -> theirs && ilias(entry, shared);
                    case PLAIN, BLACKBOARD -> false;
                };
    }

    private boolean moodle(Entry entry) {
        List<MoodleNumbers.Address> addresses = numbers.of(entry);
        for (MoodleNumbers.Address address : addresses) {
            put(
                    address.id().replace('_', '-') + "_" + address.number() + "_assignsubmission_file/" + HTML,
                    html(address.id()));
        }
        return !addresses.isEmpty();
    }

    /** ILIAS may keep a team's feedback in one place, so every member gets the team's report. */
    private boolean ilias(Entry entry, Outputs.Contents shared) {
        for (Owner member : entry.owners()) {
            put(ILIAS_FOLDER + entry.id() + "_" + member.number() + "/" + HTML, shared);
        }
        return true;
    }

    /** Canvas shows the file under the name of the student's attachment, so it must be of the same kind. */
    private boolean canvas(Result result, Upload upload) {
        Optional<Part> attachment = upload.parts().stream()
                .filter(part -> part.order() > 0)
                .max(Comparator.comparing(Feedback::isZip).thenComparingLong(Part::order));
        if (attachment.isEmpty()) {
            return false;
        }
        Owner owner = upload.owner();
        String start = (owner.isAnonymous() ? owner.name() : "student_" + owner.number()) + "_"
                + attachment.get().order() + "_report";
        if (isZip(attachment.get())) {
            return put(start + ".zip", out -> zip(Map.of(HTML, html(upload.id())), out));
        }
        boolean own = result.entry().id().equals(upload.id());
        FinalMark mark = own ? result.score().mark() : FinalMark.UNCHANGED;
        boolean java = attachment.get().path().toLowerCase(Locale.ROOT).endsWith(".java");
        return put(start + (java ? ".java" : ".txt"), out -> {
            String text = mark.text(ReportJson.read(folders.apply(upload.id()).resolve("report.json")));
            out.write(text.lines()
                    .map(line -> (java ? "// " + line : line).stripTrailing() + "\n")
                    .collect(Collectors.joining())
                    .getBytes(UTF_8));
        });
    }

    private static boolean isZip(Part part) {
        return part.path().toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    private boolean put(String name, Outputs.Contents contents) {
        entries.put(name, contents);
        return true;
    }

    private Outputs.Contents html(String id) {
        return out -> Files.copy(folders.apply(id).resolve(HTML), out);
    }

    private static void zip(Map<String, Outputs.Contents> entries, OutputStream out) throws IOException {
        Zips zip = new Zips();
        entries.forEach(zip::add);
        zip.writeTo(out);
    }
}
