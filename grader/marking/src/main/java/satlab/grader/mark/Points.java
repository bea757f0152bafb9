package satlab.grader.mark;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apiguardian.api.API;

/** Points have two decimals, and are written without trailing zeros whatever the locale. */
@API(status = API.Status.MAINTAINED)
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
