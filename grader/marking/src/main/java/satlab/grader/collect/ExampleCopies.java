package satlab.grader.collect;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import satlab.formats.Text;
import satlab.grader.source.ExamplesFile;

/** The copies of {@code my-examples.txt} in an upload, under the names that browsers, editors and platforms give it. */
final class ExampleCopies {
    private static final Pattern NAME = Pattern.compile("(?i)my[-_ ]?examples");
    private static final int MOST_COPIES = 20;

    private final List<Copy> copies = new ArrayList<>();
    private final List<String> unread = new ArrayList<>();

    private record Copy(ExamplesFile file, long order, boolean ownName, long modified) {}

    /** Keeps a file if it is one of them. {@code order} is that of its {@link Part}. */
    void offer(Item file, String path, long order) throws IOException {
        FileType named = FileType.ofName(file.name());
        if (!NAME.matcher(file.name()).find() || named == FileType.JAVA || named.isArchive()) {
            return;
        }
        if (copies.size() + unread.size() == MOST_COPIES) {
            return;
        }
        byte[] bytes = file.read(ExamplesFile.MOST_BYTES + 1);
        if (FileType.ofContent(bytes, named) != FileType.TEXT) {
            unread.add(path + " is not a plain text file named " + ExamplesFile.NAME + ", so it was not read");
        } else if (bytes.length > ExamplesFile.MOST_BYTES) {
            unread.add(path + " is larger than the limit of " + ExamplesFile.MOST_BYTES / 1024 + " KB");
        } else {
            ExamplesFile read = new ExamplesFile(path, Text.decode(bytes), List.of());
            copies.add(new Copy(read, order, file.name().equals(ExamplesFile.NAME), file.modified()));
        }
    }

    /** Picks the latest upload's. An untouched file is never preferred, and any other that differs is a doubt. */
    ExamplesFile chosen() {
        ExamplesFile best = copies.stream()
                .max(Comparator.comparing((Copy copy) -> !copy.file().isBlank())
                        .thenComparingLong(Copy::order)
                        .thenComparing(Copy::ownName)
                        .thenComparingLong(Copy::modified))
                .map(Copy::file)
                .orElse(ExamplesFile.NONE);
        List<String> doubts = new ArrayList<>(best.isBlank() ? unread : List.of());
        copies.stream()
                .map(Copy::file)
                .filter(other -> !other.isBlank() && !other.text().equals(best.text()))
                .forEach(other ->
                        doubts.add("there are different copies; read " + best.path() + " and not " + other.path()));
        return new ExamplesFile(best.path(), best.text(), doubts);
    }
}
