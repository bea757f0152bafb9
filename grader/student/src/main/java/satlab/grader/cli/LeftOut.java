package satlab.grader.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import satlab.grader.mark.Points;
import satlab.grader.source.Alternative;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;

/** Finds work that a pack would lose. A sync client leaves it in a copy such as {@code Formula-LAPTOP-7Q2.java}. */
final class LeftOut {
    private LeftOut() {}

    /** Names each different copy that is newer than the file that was packed, or would score more than it. */
    static List<String> warnings(Path folder, Submission checkout, double packed, ToDoubleFunction<Submission> score)
            throws IOException {
        List<String> warnings = new ArrayList<>();
        for (Alternative other : checkout.alternatives()) {
            List<String> reasons = new ArrayList<>();
            if (isNewer(folder, other, checkout)) {
                reasons.add("is newer than the file that is");
            }
            double instead = score.applyAsDouble(checkout.with(other));
            if (instead > packed) {
                reasons.add("would score " + Points.format(instead));
            }
            if (!reasons.isEmpty()) {
                warnings.add(String.join(", ", other.copies()) + " is not in the zip, but "
                        + String.join(", and ", reasons) + ".");
            }
        }
        return warnings;
    }

    private static boolean isNewer(Path folder, Alternative other, Submission checkout) throws IOException {
        for (SourceFile copy : other.files()) {
            for (SourceFile packed : checkout.files()) {
                if (other.copies().contains(copy.path())
                        && copy.className().equals(packed.className())
                        && saved(folder, copy) > saved(folder, packed)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A file inside an archive counts as oldest. */
    private static long saved(Path folder, SourceFile source) throws IOException {
        Path file = folder.resolve(source.path());
        return Files.isRegularFile(file) ? Files.getLastModifiedTime(file).toMillis() : Long.MIN_VALUE;
    }
}
