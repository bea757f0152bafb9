package satlab.grader.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipFile;
import satlab.grader.collect.Collector;
import satlab.grader.host.Zips;
import satlab.grader.source.ExamplesFile;
import satlab.grader.source.SourceFile;

/** A zip to hand in. The same files give the same bytes on any machine, at any time. */
record Pack(SortedMap<String, byte[]> files) {
    /** Takes each file as it is saved. One that was found inside an archive is put at its class's path. */
    static Pack of(Path checkout, List<SourceFile> sources) throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        for (SourceFile source : sources) {
            Path saved = checkout.resolve(source.path());
            if (Files.isRegularFile(saved)) {
                files.put(source.path(), Files.readAllBytes(saved));
            } else {
                files.put(
                        source.className().replace('.', '/') + ".java",
                        source.text().getBytes(UTF_8));
            }
        }
        return new Pack(files);
    }

    /** Adds the student's examples under their usual name, if there is such a file. */
    Pack with(Path checkout, ExamplesFile examples) throws IOException {
        SortedMap<String, byte[]> more = new TreeMap<>(files);
        if (!examples.path().isEmpty()) {
            Path saved = checkout.resolve(examples.path());
            more.put(
                    ExamplesFile.NAME,
                    Files.isRegularFile(saved)
                            ? Files.readAllBytes(saved)
                            : examples.text().getBytes(UTF_8));
        }
        return new Pack(more);
    }

    /** Tells whether a file is a pack. One that somebody has added to is not: what was added has a date. */
    static boolean isPack(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return Collector.PACK_COMMENT.equals(zip.getComment())
                    && zip.stream().allMatch(entry -> Zips.DATE.equals(entry.getTimeLocal()));
        } catch (IOException | IllegalArgumentException damaged) {
            return false;
        }
    }

    /** Stores the files uncompressed, because two versions of zlib may compress one text differently. */
    byte[] zip() throws IOException {
        Zips zip = new Zips().uncompressed().comment(Collector.PACK_COMMENT);
        files.forEach(zip::add);
        return zip.bytes();
    }
}
