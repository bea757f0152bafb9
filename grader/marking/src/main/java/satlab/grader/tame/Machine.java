package satlab.grader.tame;

import java.io.Console;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import org.apiguardian.api.API;
import satlab.grader.meter.Meter;

/** A machine that is the same everywhere: its clocks stand still, it has no environment, and no flag is set. */
@SuppressWarnings("unused") // A stand-in has the parameters of what it stands for.
@API(status = API.Status.MAINTAINED)
public final class Machine {
    private static final long HEAP_BYTES = 256L << 20;
    private static final Map<String, String> PROPERTIES = Map.of(
            "line.separator", "\n",
            "file.separator", "/",
            "path.separator", ":",
            "file.encoding", "UTF-8",
            "java.version", "17",
            "java.io.tmpdir", "/tmp",
            "os.name", "Linux",
            "user.name", "student",
            "user.home", "/",
            "user.dir", "/");

    private Machine() {}

    public static String getenv(String name) {
        return null;
    }

    public static Map<String, String> getenv() {
        return Map.of();
    }

    public static String getProperty(String key) {
        return PROPERTIES.get(key);
    }

    public static String getProperty(String key, String otherwise) {
        return PROPERTIES.getOrDefault(key, otherwise);
    }

    public static Properties getProperties() {
        Properties copy = new Properties();
        copy.putAll(PROPERTIES);
        return copy;
    }

    public static String setProperty(String key, String value) {
        return getProperty(key);
    }

    public static String clearProperty(String key) {
        return getProperty(key);
    }

    public static boolean getBoolean(String key) {
        return false;
    }

    public static Integer getInteger(String key) {
        return null;
    }

    public static Integer getInteger(String key, int otherwise) {
        return otherwise;
    }

    public static Integer getInteger(String key, Integer otherwise) {
        return otherwise;
    }

    public static Long getLong(String key) {
        return null;
    }

    public static Long getLong(String key, long otherwise) {
        return otherwise;
    }

    public static Long getLong(String key, Long otherwise) {
        return otherwise;
    }

    public static Console console() {
        return null;
    }

    public static System.Logger getLogger(String name) {
        return new Logs.Platform(Logs.getLogger(name));
    }

    public static void gc() {}

    public static void gc(Runtime runtime) {}

    public static int availableProcessors(Runtime runtime) {
        return 1;
    }

    public static long maxMemory(Runtime runtime) {
        return HEAP_BYTES;
    }

    public static long totalMemory(Runtime runtime) {
        return HEAP_BYTES;
    }

    public static long freeMemory(Runtime runtime) {
        return HEAP_BYTES / 2;
    }

    public static long getId(Thread thread) {
        return 1;
    }

    public static void sleep(long millis) {}

    public static void sleep(long millis, int nanos) {}

    public static void sleep(TimeUnit unit, long time) {}

    public static long nanoTime() {
        return Meter.clock();
    }

    public static long currentTimeMillis() {
        return Meter.clock();
    }

    public static Clock system(ZoneId zone) {
        return Clock.fixed(Instant.ofEpochMilli(Meter.clock()), zone);
    }

    public static InstantSource system() {
        return systemUTC();
    }

    public static Clock systemUTC() {
        return system(ZoneOffset.UTC);
    }

    public static Clock systemDefaultZone() {
        return systemUTC();
    }

    public static Calendar getInstance() {
        return new Calendar.Builder().setInstant(Meter.clock()).build();
    }
}
