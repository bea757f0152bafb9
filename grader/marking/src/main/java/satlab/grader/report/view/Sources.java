package satlab.grader.report.view;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.formats.Text;
import satlab.grader.source.SourceFile;
import satlab.grader.verdict.Place;

/** Finds the submitted files and lines that a report points at. */
@API(status = API.Status.MAINTAINED)
public record Sources(List<SourceFile> files) {
    private static final int LONGEST_LINE = 240;

    /** Returns where the file was in the upload, if it was there at all. */
    public Optional<String> path(Place place) {
        return file(place).map(SourceFile::path);
    }

    /** Returns the printable text at a place without its indentation, or an empty string if there is no such line. */
    public String line(Place place) {
        return file(place)
                .filter(file -> place.line() > 0)
                .flatMap(file -> file.text().lines().skip(place.line() - 1L).findFirst())
                .map(line -> Text.printable(Words.cut(line.strip(), LONGEST_LINE)))
                .orElse("");
    }

    private Optional<SourceFile> file(Place place) {
        return files.stream()
                .filter(file -> file.fileName().equals(place.file()))
                .findFirst();
    }
}
