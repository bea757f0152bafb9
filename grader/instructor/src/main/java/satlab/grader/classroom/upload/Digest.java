package satlab.grader.classroom.upload;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apiguardian.api.API;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.host.Digests;
import satlab.grader.source.Alternative;
import satlab.grader.source.Submission;

/** SHA-256 digests of the things that a mark depends on. */
@API(status = API.Status.MAINTAINED)
public final class Digest {
    private static String grader;

    private Digest() {}

    public static String of(byte[] bytes) {
        return Digests.of(bytes);
    }

    public static String of(List<String> texts) {
        return Digests.of(texts);
    }

    /** Covers what was collected, not the upload: zipping the same files again changes nothing. */
    public static String of(Submission submission) {
        List<String> texts = new ArrayList<>(List.of(submission.name()));
        submission.files().forEach(file -> texts.addAll(List.of(file.path(), file.className(), file.text())));
        submission.notes().forEach(note -> texts.add(note.review() + " " + note));
        texts.addAll(List.of(submission.examples().path(), submission.examples().text()));
        texts.addAll(submission.examples().doubts());
        for (Alternative other : submission.alternatives()) {
            texts.addAll(other.copies());
            texts.add(of(new Submission("stage " + other.stage(), other.files(), List.of())));
        }
        return of(texts);
    }

    /** Covers every class and resource of the running grader, wherever and whenever it was built. */
    public static synchronized String ofGrader() throws IOException {
        grader = grader == null ? readGrader() : grader;
        return grader;
    }

    private static String readGrader() throws IOException {
        List<String> contents = new ArrayList<>();
        List<Path> homes = Stream.concat(
                        Stream.of(Digest.class, Submission.class),
                        Catalogue.files().stream().map(StageFile::template))
                .map(Digest::home)
                .distinct()
                .toList();
        for (Path home : homes) {
            if (Files.isDirectory(home)) {
                try (Stream<Path> files = Files.walk(home)) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        contents.add(home.relativize(file) + " " + of(Files.readAllBytes(file)));
                    }
                }
            } else {
                try (ZipFile jar = new ZipFile(home.toFile())) {
                    // The manifest names the JDK that built it.
                    jar.stream()
                            .filter(entry -> !entry.getName().startsWith("META-INF/"))
                            .forEach(entry -> contents.add(entry.getName() + " " + entry.getCrc()));
                }
            }
        }
        contents.sort(null);
        return of(contents);
    }

    private static Path home(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
