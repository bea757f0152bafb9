package satlab.grader.classroom.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.apiguardian.api.API;

/** Writes CSV for spreadsheets: with the byte-order mark by which Excel knows UTF-8, and no cell that is a formula. */
@API(status = API.Status.MAINTAINED)
public final class Csv {
    // A lone dash is Moodle's "never", and is no formula.
    private static final Pattern FORMULA = Pattern.compile("(?s)(?!-(\\d+([.,]\\d+)?)?\\z)\\s*[=+@＝＋－＠-].*");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\t]");

    private final StringBuilder text = new StringBuilder("\uFEFF");
    private final CSVFormat bare;
    private final CSVFormat quoted;

    public Csv(char separator) {
        bare = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
        quoted = bare.builder().setQuoteMode(QuoteMode.ALL).get();
    }

    /** Tells whether a spreadsheet would run this cell, which is then written with an apostrophe in front. */
    public static boolean isFormula(String cell) {
        return FORMULA.matcher(cell).matches();
    }

    /** Returns the text that a cell of ours was written from. */
    public static String unguarded(String cell) {
        return cell.startsWith("'") && isFormula(cell.substring(1)) ? cell.substring(1) : cell;
    }

    public void row(List<String> cells) {
        try {
            for (int i = 0; i < cells.size(); i++) {
                String cell = isFormula(cells.get(i)) ? "'" + cells.get(i) : cells.get(i);
                // LibreOffice offers to split at all three separators at once.
                if (i > 0 && cell.equals("#")) {
                    // Brightspace ends each row with this, which the library would put in quotes.
                    text.append(bare.getDelimiterString()).append(cell);
                } else {
                    (SEPARATOR.matcher(cell).find() ? quoted : bare).print(cell, text, i == 0);
                }
            }
            bare.println(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
