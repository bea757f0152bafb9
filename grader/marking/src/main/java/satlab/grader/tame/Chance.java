package satlab.grader.tame;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import satlab.grader.meter.Memo;
import satlab.grader.meter.Meter;

/** What Java leaves to chance, made the same on every run: dice, identity hashes, and the order of {@code Set.of}. */
@API(status = API.Status.MAINTAINED)
public final class Chance {
    private static int identities;

    private Chance() {}

    /** Numbers objects from the start again. */
    public static void reset() {
        identities = 0;
    }

    public static double random() {
        return Meter.random().nextDouble();
    }

    /** Stands for {@code ThreadLocalRandom}'s. */
    public static Random current() {
        return Meter.random();
    }

    /** Returns the seed for a generator that is made without one. */
    public static long seed() {
        return Meter.random().nextLong();
    }

    public static void shuffle(List<?> list) {
        Collections.shuffle(list, Meter.random());
    }

    public static UUID randomUUID() {
        return new UUID(seed(), seed());
    }

    /** Returns the hash of an object of the submission's, given the one that it has so far, or 0. */
    public static int identity(int known) {
        Memo.disturb();
        return known != 0 ? known : ++identities;
    }

    public static int identityHashCode(Object object) {
        return object == null ? 0 : 1;
    }

    /** An enum's own hash differs in each JVM, and cannot be overridden. */
    public static int hashCode(Object object) {
        return object instanceof Enum<?> constant ? constant.name().hashCode() : Objects.hashCode(object);
    }

    public static <T> Set<T> of(T[] elements) {
        Set<T> set = copyOf(Arrays.asList(elements));
        if (set.size() < elements.length) {
            throw new IllegalArgumentException("duplicate element");
        }
        return set;
    }

    public static <T> Set<T> copyOf(Collection<? extends T> elements) {
        return Collections.unmodifiableSet(new LinkedHashSet<>(List.copyOf(elements)));
    }

    public static <T> Collector<T, ?, Set<T>> toUnmodifiableSet() {
        return Collectors.collectingAndThen(Collectors.<T>toList(), Chance::copyOf);
    }

    /** Stands for {@code Map.of}, and takes keys and values by turns. */
    public static Map<Object, Object> pairs(Object[] arguments) {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < arguments.length; i += 2) {
            putNew(map, arguments[i], arguments[i + 1]);
        }
        return Collections.unmodifiableMap(map);
    }

    public static <K, V> Map<K, V> ofEntries(Map.Entry<? extends K, ? extends V>[] entries) {
        Map<K, V> map = new LinkedHashMap<>();
        for (Map.Entry<? extends K, ? extends V> entry : entries) {
            putNew(map, entry.getKey(), entry.getValue());
        }
        return Collections.unmodifiableMap(map);
    }

    public static <K, V> Map<K, V> copyOf(Map<? extends K, ? extends V> source) {
        Map<K, V> map = new LinkedHashMap<>();
        source.forEach((key, value) -> putNew(map, key, value));
        return Collections.unmodifiableMap(map);
    }

    public static <T, K, V> Collector<T, ?, Map<K, V>> toUnmodifiableMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
        return Collectors.collectingAndThen(Collectors.<T, K, V>toMap(key, value), Chance::copyOf);
    }

    public static <T, K, V> Collector<T, ?, Map<K, V>> toUnmodifiableMap(
            Function<? super T, ? extends K> key, Function<? super T, ? extends V> value, BinaryOperator<V> merge) {
        return Collectors.collectingAndThen(Collectors.<T, K, V>toMap(key, value, merge), Chance::copyOf);
    }

    private static <K, V> void putNew(Map<K, V> map, K key, V value) {
        if (map.put(Objects.requireNonNull(key), Objects.requireNonNull(value)) != null) {
            throw new IllegalArgumentException("duplicate key: " + key);
        }
    }
}
