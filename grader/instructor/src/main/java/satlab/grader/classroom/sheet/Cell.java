package satlab.grader.classroom.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * What a cell holds, and not what a spreadsheet shows of it.
 *
 * @param text spelled alike whatever the file's format: {@code 2.5}, {@code 10%}, {@code 2026-10-07T23:59}
 */
@API(status = API.Status.INTERNAL)
public record Cell(Kind kind, String text) {
    static final Cell EMPTY = new Cell(Kind.EMPTY, "");

    // A spreadsheet keeps this many digits. More are noise, as in 0.30000000000000004.
    private static final int DIGITS = 15;
    private static final int HALF_SECOND_NANOS = 500_000_000;
    private static final Pattern ERROR =
            Pattern.compile("#[¡¿]?[\\p{Lu}/_ 0]+[!?]|#(N/[ADB]|NV|Н/Д)|#{3,}|(Err|Fehler) ?:5\\d\\d");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d.*)?");

    /** A cell's type. A date may be a time of day too. */
    public enum Kind {
        EMPTY("nothing"),
        TEXT("the text"),
        NUMBER("the number"),
        PERCENT("the percentage"),
        DATE("the date or time"),
        ERROR("the spreadsheet's error");

        private final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    /** CSV has no types, so they are told from the text. */
    static Cell of(String text) {
        if (text.isEmpty()) {
            return EMPTY;
        }
        if (ERROR.matcher(text).matches()) {
            return new Cell(Kind.ERROR, text);
        }
        if (Numbers.read(text).isPresent()) {
            return new Cell(Kind.NUMBER, text);
        }
        if (text.endsWith("%")
                && Numbers.read(text.substring(0, text.length() - 1).strip()).isPresent()) {
            return new Cell(Kind.PERCENT, text);
        }
        return new Cell(DATE.matcher(text).matches() ? Kind.DATE : Kind.TEXT, text);
    }

    static Cell number(BigDecimal value) {
        return new Cell(Kind.NUMBER, spelled(value));
    }

    static Cell percent(BigDecimal share) {
        return new Cell(Kind.PERCENT, spelled(share.scaleByPowerOfTen(2)) + "%");
    }

    /** {@code timed} tells midnight from a date alone. */
    static Cell date(LocalDateTime stored, boolean timed) {
        LocalDateTime time = stored.plusNanos(HALF_SECOND_NANOS).truncatedTo(ChronoUnit.SECONDS);
        boolean alone = !timed && time.toLocalTime().equals(LocalTime.MIDNIGHT);
        return new Cell(Kind.DATE, alone ? time.toLocalDate().toString() : time.toString());
    }

    /** A number too long to have been kept whole stays in the form 1.2E+17, which shows that. */
    private static String spelled(BigDecimal value) {
        BigDecimal kept = value.round(new MathContext(DIGITS)).stripTrailingZeros();
        return Math.abs(kept.precision() - kept.scale()) > DIGITS ? kept.toString() : kept.toPlainString();
    }

    /** Says what it is, for a message. */
    String described() {
        return kind == Kind.EMPTY ? kind.words : kind.words + " \"" + text + "\"";
    }
}
