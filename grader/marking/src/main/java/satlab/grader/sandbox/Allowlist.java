package satlab.grader.sandbox;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import satlab.grader.course.Catalogue;

/** The library members that submitted code may use. Classes go by their internal names. */
final class Allowlist {
    private static final Set<String> PACKAGES = Stream.concat(
                    words("io/vavr io/vavr/collection io/vavr/control java/util/function java/util/stream").stream(),
                    Catalogue.files().stream().map(file -> file.packageName().replace('.', '/')))
            .collect(Collectors.toSet());

    private static final Map<String, Set<String>> CLASSES = Map.of(
            "java/lang",
            words("""
                    Appendable AutoCloseable Boolean Byte Character CharSequence Cloneable Comparable Double Enum Float
                    Integer Iterable Long Math Number Object Record Runnable Short StrictMath String StringBuffer
                    StringBuilder Throwable Void"""),
            "java/math",
            words("BigDecimal BigInteger MathContext RoundingMode"),
            "java/util",
            words("""
                    AbstractCollection AbstractList AbstractMap AbstractQueue AbstractSequentialList AbstractSet
                    ArrayDeque ArrayList Arrays BitSet Collection Collections Comparator Deque DoubleSummaryStatistics
                    EnumMap EnumSet Enumeration HashMap HashSet Hashtable IdentityHashMap IntSummaryStatistics Iterator
                    LinkedHashMap LinkedHashSet LinkedList List ListIterator LongSummaryStatistics Map NavigableMap
                    NavigableSet Objects Optional OptionalDouble OptionalInt OptionalLong PrimitiveIterator
                    PriorityQueue Queue Random Set SortedMap SortedSet Spliterator Spliterators Stack StringJoiner
                    TreeMap TreeSet Vector"""),
            "java/util/concurrent/atomic",
            words("AtomicBoolean AtomicInteger AtomicLong AtomicReference"));

    private static final Map<String, Set<String>> MEMBERS = Map.of(
            "java/lang/System", words("out err arraycopy lineSeparator identityHashCode"),
            "java/lang/Class", words("getName getSimpleName isInstance cast desiredAssertionStatus toString"),
            "java/io/PrintStream", words("print println printf format append write flush"),
            "java/util/Locale", words("ROOT US ENGLISH"),
            "satlab/grader/meter/Meter", words("notCompiled missing"));

    /** The doors out of otherwise harmless classes: to threads, to waiting, and to system properties. */
    private static final Set<String> DOORS =
            words("toJavaParallelStream toCompletableFuture Future wait notify notifyAll");

    private static final Map<String, Set<String>> EXCEPTIONS = Map.of(
            "java/lang/Integer", words("getInteger"),
            "java/lang/Long", words("getLong"),
            "java/lang/Boolean", words("getBoolean"),
            // It builds a proxy by reflection.
            "io/vavr/Lazy", words("val"),
            // It loads a provider by name.
            "java/util/Random", words("from"));

    private Allowlist() {}

    static boolean permits(String owner, String member) {
        if (owner.startsWith("[")) {
            return !isDoor(member);
        }
        if (MEMBERS.containsKey(owner)) {
            return MEMBERS.get(owner).contains(member);
        }
        int slash = owner.lastIndexOf('/');
        String folder = owner.substring(0, Math.max(slash, 0));
        String outermost = owner.substring(slash + 1).split("\\$", -1)[0];
        boolean throwable = (folder.equals("java/lang") || folder.equals("java/util"))
                && (outermost.endsWith("Exception") || outermost.endsWith("Error"));
        boolean listed = PACKAGES.contains(folder)
                || CLASSES.getOrDefault(folder, Set.of()).contains(outermost);
        return (listed || throwable)
                && !isDoor(member)
                && !EXCEPTIONS.getOrDefault(owner, Set.of()).contains(member);
    }

    /** Tells whether a method of this name is refused in every library class. */
    static boolean isDoor(String member) {
        return DOORS.contains(member) || member.startsWith("parallel");
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+"));
    }
}
