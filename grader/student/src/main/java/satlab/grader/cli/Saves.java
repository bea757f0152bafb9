package satlab.grader.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import satlab.formats.BadInput;
import satlab.grader.collect.Collector;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;

/**
 * The versions of a submission, as they are saved. It polls, because the JDK's file events take seconds on macOS and
 * never come on shared or container volumes.
 */
final class Saves {
    private static final long POLL_MILLIS = 20;

    // Only a search of the whole folder finds a new file.
    private static final int POLLS_BETWEEN_SEARCHES = 75;

    private final Path upload;
    private final OwnJar jar;
    private Submission last;
    private String complaint = "";
    private List<String> stamps = List.of();

    Saves(Path upload, OwnJar jar) {
        this.upload = upload;
        this.jar = jar;
    }

    /** Returns the submission as it is now, or refuses it. */
    Submission first() {
        last = Collector.collect(upload);
        stamps = stamps();
        return last;
    }

    /** Waits for the next save that can be collected, and tells why any before it could not. */
    Submission next(Consumer<String> complaints) throws InterruptedException {
        while (true) {
            List<String> before = stamps;
            awaitChange();
            if (jar.replaced()) {
                throw new CancellationException("the jar was replaced");
            }
            try {
                Submission now = Collector.collect(upload);
                boolean changed = !stamps.equals(before) || !now.equals(last) || !complaint.isEmpty();
                complaint = "";
                last = now;
                stamps = stamps();
                if (changed) {
                    return now;
                }
            } catch (BadInput refusal) {
                if (!refusal.getMessage().equals(complaint)) {
                    complaint = refusal.getMessage();
                    complaints.accept(complaint);
                }
            }
        }
    }

    private void awaitChange() throws InterruptedException {
        for (int polls = 0; polls < POLLS_BETWEEN_SEARCHES && stamps().equals(stamps); polls++) {
            Thread.sleep(POLL_MILLIS);
        }
        // An editor may empty a file before it writes it.
        while (!stamps().equals(stamps)) {
            stamps = stamps();
            Thread.sleep(POLL_MILLIS);
        }
    }

    private List<String> stamps() {
        return Stream.concat(
                        last.files().stream().map(SourceFile::path),
                        Stream.of(last.examples().path()))
                .filter(path -> !path.isEmpty())
                .map(this::stamp)
                .toList();
    }

    private String stamp(String path) {
        try {
            Path file = Files.isDirectory(upload) ? upload.resolve(path) : upload;
            return Files.getLastModifiedTime(file) + " " + Files.size(file);
        } catch (IOException | IllegalArgumentException gone) {
            return "";
        }
    }
}
