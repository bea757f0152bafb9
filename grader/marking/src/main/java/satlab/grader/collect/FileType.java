package satlab.grader.collect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a file is: first by its name, which decides whether it is opened, then by its first bytes. */
enum FileType {
    JAVA("a Java file"),
    /** May hold source, as {@code Formula.txt} does. */
    TEXT("a text file"),
    ZIP("a zip"),
    TAR("a tar archive"),
    /** By gzip, bzip2 or xz: a tar archive or one file. */
    COMPRESSED("a compressed archive"),
    SEVEN_ZIP("a 7z archive"),
    RAR("a RAR archive, which cannot be read; hand in a zip"),
    CLASS("a compiled .class file; hand in the .java files"),
    BUILD_FOLDER("Maven's folder of compiled .class files; hand in the .java files"),
    PDF("a PDF; hand in the .java files"),
    DOCUMENT("a word processor's document; hand in the .java files"),
    WEB_PAGE("a web page or a text entry; hand in the .java files"),
    OTHER("not Java source");

    /** Enough to hold the mark of a tar archive. */
    static final int HEAD_BYTES = 512;

    private static final Pattern NUMBERED_JAVA = Pattern.compile("java ?(\\(\\d+\\)|-\\d+)");

    private final String description;

    FileType(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }

    boolean isArchive() {
        return this == ZIP || this == TAR || this == COMPRESSED || this == SEVEN_ZIP;
    }

    /** Tells whether a file of this type can hold something to mark. */
    boolean matters() {
        return this == JAVA || this == TEXT || isArchive();
    }

    static FileType ofName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        int dot = lower.lastIndexOf('.');
        String extension = dot < 0 ? "" : lower.substring(dot + 1);
        return switch (extension) {
            case "java", "jav" -> JAVA;
            case "txt", "" -> lower.endsWith(".java.txt") ? JAVA : TEXT;
            case "zip" -> ZIP;
            case "tar" -> TAR;
            case "tgz", "tbz2", "txz" -> COMPRESSED;
            // Not every compressed file: a checkout may hold large formulas as .cnf.xz.
            case "gz", "bz2", "xz" -> lower.contains(".tar") || lower.contains(".java") ? COMPRESSED : OTHER;
            case "7z" -> SEVEN_ZIP;
            case "rar" -> RAR;
            case "class" -> CLASS;
            case "pdf" -> PDF;
            case "doc", "docx", "odt", "rtf", "pages" -> DOCUMENT;
            case "html", "htm" -> WEB_PAGE;
            default -> NUMBERED_JAVA.matcher(extension).matches() ? JAVA : OTHER;
        };
    }

    /** Returns the type that the first bytes show, or else {@code named}. */
    static FileType ofContent(byte[] bytes, FileType named) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), ISO_8859_1);
        // Loading the library adds to every start, so plain text is not shown to it.
        if (head.chars().anyMatch(c -> c > '~' || (c < ' ' && !Character.isWhitespace(c)))) {
            Optional<FileType> archive = Archives.detect(bytes);
            if (archive.isPresent()) {
                return archive.get();
            }
        }
        if (head.startsWith("Rar!")) {
            return RAR;
        }
        if (head.startsWith("\312\376\272\276")) {
            return CLASS;
        }
        if (head.startsWith("%PDF")) {
            return PDF;
        }
        return head.startsWith("{\\rtf") ? DOCUMENT : named;
    }
}
