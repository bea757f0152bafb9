package satlab.grader.classroom.sheet;

import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Numbers as they stand in cells. */
@API(status = API.Status.MAINTAINED)
public final class Numbers {
    private static final Pattern NUMBER =
            Pattern.compile("'?([+-]?) ?((?:\\d{1,12}(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][+-]?\\d\\d?)?)");
    private static final Pattern FULL_WIDTH = Pattern.compile("[＋－．０-９]+");

    private Numbers() {}

    /** Reads a number with either decimal mark. Marks are too small to have a thousands separator. */
    public static OptionalDouble read(String cell) {
        String narrow = FULL_WIDTH.matcher(cell).replaceAll(wide -> Normalizer.normalize(wide.group(), Form.NFKC));
        Matcher number = NUMBER.matcher(narrow.replace('\u2212', '-').replace('\u2013', '-'));
        return number.matches()
                ? OptionalDouble.of(
                        Double.parseDouble(number.group(1) + number.group(2).replace(',', '.')))
                : OptionalDouble.empty();
    }
}
