package satlab.suites.kit;

import java.util.Random;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import satlab.grader.meter.Meter;

/** A suite's two links to the run that it is part of: calling submitted code, and the seed. */
@API(status = API.Status.MAINTAINED)
public final class Trial {
    private Trial() {}

    /**
     * Runs submitted code on the group's budget. Whatever is lazy in the answer must be forced inside {@code code}.
     * Calls do not nest.
     */
    public static <T> T call(Supplier<T> code) {
        T answer;
        Meter.enter();
        try {
            answer = code.get();
        } catch (Wrong wrong) {
            throw wrong;
        } catch (Throwable thrown) {
            Meter.caught(thrown);
            throw new Thrown(thrown);
        } finally {
            Meter.leave();
        }
        Meter.rethrowStop();
        if (answer == null) {
            throw new Wrong("", "null", "the answer is null");
        }
        return answer;
    }

    /** Like {@link #call}, for code with no answer. */
    public static void run(Runnable code) {
        call(() -> {
            code.run();
            return true;
        });
    }

    /** Returns random numbers that depend on {@code --seed} and the purpose alone. For hidden cases. */
    public static Random seeded(String purpose) {
        long seed = Long.getLong("satlab.seed", 1);
        // Random's first numbers hardly differ between neighbouring seeds, so spread the seed first.
        return new Random(((seed * 0x9E3779B97F4A7C15L + purpose.hashCode()) * 0xBF58476D1CE4E5B9L) >>> 7);
    }

    /** Wraps what submitted code threw, to tell it from a fault in reading its answer. */
    static final class Thrown extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Thrown(Throwable cause) {
            super(null, cause, false, false);
        }
    }
}
