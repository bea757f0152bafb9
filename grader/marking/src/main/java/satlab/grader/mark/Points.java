package satlab.grader.mark;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Points have two decimals, and are written without trailing zeros whatever the locale. */
public final class Points {
    private Points() {}

    public static double round(double points) {
        return decimal(points).doubleValue();
    }

    public static String format(double points) {
        return decimal(points).stripTrailingZeros().toPlainString();
    }

    private static BigDecimal decimal(double points) {
        return BigDecimal.valueOf(points).setScale(2, RoundingMode.HALF_UP);
    }
}
