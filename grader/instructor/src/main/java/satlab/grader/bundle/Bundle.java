package satlab.grader.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import satlab.formats.BadInput;
import satlab.formats.Outputs;
import satlab.grader.host.Zips;

/** A zip whose scripts unpack as executables. The same contents give the same bytes. */
final class Bundle {
    static final String JAR = "satlab.jar";

    private final Zips zip = new Zips();

    /** Refuses to replace anything but an empty file or an earlier bundle. */
    static void checkTarget(Path target) throws IOException {
        if (Files.exists(target) && !(Files.isRegularFile(target) && (Files.size(target) == 0 || isBundle(target)))) {
            throw new BadInput(target + " exists and is not a bundle; give --out the name of a new zip");
        }
    }

    Bundle script(String name, String text) {
        zip.addProgram(name, text.getBytes(UTF_8));
        return this;
    }

    Bundle text(String name, String text) {
        zip.add(name, text.getBytes(UTF_8));
        return this;
    }

    Bundle copy(String name, Path file) {
        zip.add(name, out -> Files.copy(file, out));
        return this;
    }

    Bundle bytes(String name, byte[] contents) {
        zip.add(name, contents);
        return this;
    }

    void write(Path target) throws IOException {
        Files.createDirectories(target.toAbsolutePath().getParent());
        Outputs.write(target, zip);
    }

    private static boolean isBundle(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry(JAR) != null || zip.getEntry("checker/" + JAR) != null;
        } catch (ZipException e) {
            return false;
        }
    }
}
