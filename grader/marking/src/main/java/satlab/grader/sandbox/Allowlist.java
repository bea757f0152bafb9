package satlab.grader.sandbox;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import satlab.grader.course.Catalogue;

/**
 * The library members that submitted code may use as they are. {@link Taming} is asked first, and stands in for more.
 * Classes go by their internal names.
 */
final class Allowlist {
    private static final Set<String> PACKAGES = packages("""
            io/vavr io/vavr/collection io/vavr/control java/math java/text java/time java/time/format
            java/time/temporal java/util/function java/util/regex java/util/stream""");

    /** Whole classes, with those inside them. Their packages' exceptions and errors are allowed too. */
    private static final Map<String, Set<String>> CLASSES = Map.of(
            "java/lang",
            words("""
                    Appendable AutoCloseable Boolean Byte Character CharSequence Cloneable Comparable Double Enum Float
                    InheritableThreadLocal Integer Iterable Long Math Number Object Readable Record Runnable Short
                    StackTraceElement StrictMath String StringBuffer StringBuilder ThreadLocal Throwable Void"""),
            "java/io",
            words("""
                    BufferedInputStream BufferedOutputStream BufferedReader BufferedWriter ByteArrayInputStream
                    ByteArrayOutputStream CharArrayReader CharArrayWriter Closeable Flushable InputStream
                    InputStreamReader OutputStream OutputStreamWriter PrintStream PrintWriter Reader StringReader
                    StringWriter Writer"""),
            "java/nio/charset",
            words("Charset StandardCharsets"),
            "java/time/chrono",
            words("ChronoLocalDate ChronoLocalDateTime ChronoZonedDateTime"),
            "java/util",
            words("""
                    AbstractCollection AbstractList AbstractMap AbstractQueue AbstractSequentialList AbstractSet
                    ArrayDeque ArrayList Arrays Base64 BitSet Calendar Collection Collections Comparator Date Deque
                    DoubleSummaryStatistics EnumMap EnumSet Enumeration Formatter HashMap HashSet Hashtable HexFormat
                    IdentityHashMap IntSummaryStatistics Iterator LinkedHashMap LinkedHashSet LinkedList List
                    ListIterator Locale LongSummaryStatistics Map NavigableMap NavigableSet Objects Optional
                    OptionalDouble OptionalInt OptionalLong PrimitiveIterator PriorityQueue Properties Queue Random
                    Scanner Set SortedMap SortedSet Spliterator Spliterators SplittableRandom Stack StringJoiner
                    StringTokenizer TimeZone TreeMap TreeSet UUID Vector"""),
            "java/util/concurrent",
            words("""
                    Callable ConcurrentHashMap ConcurrentLinkedDeque ConcurrentLinkedQueue ConcurrentMap
                    ConcurrentNavigableMap ConcurrentSkipListMap ConcurrentSkipListSet CopyOnWriteArrayList
                    CopyOnWriteArraySet TimeUnit"""),
            "java/util/concurrent/atomic",
            words("""
                    AtomicBoolean AtomicInteger AtomicIntegerArray AtomicLong AtomicLongArray AtomicMarkableReference
                    AtomicReference AtomicReferenceArray AtomicStampedReference DoubleAccumulator DoubleAdder
                    LongAccumulator LongAdder"""),
            "java/util/concurrent/locks",
            words("Lock ReentrantLock"),
            "java/util/logging",
            words("""
                    ConsoleHandler Filter Formatter Handler Level Logger LogRecord SimpleFormatter StreamHandler"""),
            "java/util/zip",
            words("CRC32"));

    /** Classes of which only these members are allowed. */
    private static final Map<String, Set<String>> MEMBERS = Map.ofEntries(
            Map.entry("java/lang/System", words("in out err arraycopy lineSeparator")),
            Map.entry("java/lang/System$Logger", words("getName isLoggable log")),
            Map.entry("java/lang/System$Logger$Level", words("""
                    ALL TRACE DEBUG INFO WARNING ERROR OFF compareTo getName getSeverity name ordinal toString valueOf
                    values""")),
            Map.entry("java/lang/Class", words("""
                    cast desiredAssertionStatus getCanonicalName getEnclosingClass getEnumConstants getName
                    getPackageName getSimpleName getTypeName isArray isAssignableFrom isEnum isInstance isRecord
                    toString""")),
            Map.entry(
                    "java/util/random/RandomGenerator",
                    words("doubles ints longs nextBoolean nextBytes nextDouble nextFloat"
                            + " nextGaussian nextInt nextLong")),
            Map.entry("java/lang/Runtime", words("getRuntime")),
            Map.entry(
                    "java/lang/Thread",
                    words("currentThread dumpStack getName getStackTrace interrupt interrupted isInterrupted")),
            // The usual way to name a logger after its class.
            Map.entry("java/lang/invoke/MethodHandles", words("lookup")),
            Map.entry("java/lang/invoke/MethodHandles$Lookup", words("lookupClass")),
            Map.entry("java/util/logging/LogManager", words("getLogManager")),
            Map.entry("satlab/grader/meter/Meter", words("notCompiled missing")));

    /** Refused in every class, so that no subclass or interface leads round the refusal. */
    private static final Set<String> DOORS = words("""
            toCompletableFuture Future wait notify notifyAll timedWait timedJoin newCondition
            setDefault loadFromXML storeToXML getCalendar get2DigitYearStart setResourceBundleName""");

    /** No member is allowed that takes or gives one of these. */
    private static final List<String> DOOR_TYPES = List.of(
            "Ljava/io/File",
            "Ljava/nio/file/",
            "Ljava/nio/channels/",
            "Ljava/net/",
            "Ljava/lang/ClassLoader;",
            "Ljava/lang/reflect/",
            "Ljava/util/ResourceBundle;",
            "Ljava/util/concurrent/Executor");

    private static final Map<String, Set<String>> EXCEPTIONS = Map.of(
            // It builds a proxy by reflection.
            "io/vavr/Lazy", words("val"),
            // It loads a provider by name.
            "java/util/Random", words("from"),
            // These read the real clock.
            "java/time/Clock", words("tickMillis tickSeconds tickMinutes"),
            "java/util/Calendar", words("getInstance"),
            "java/util/Properties", words("store save"),
            "java/util/logging/LogRecord", words("<init>"),
            // These belong to the whole JVM. The factories that are left here load a resource bundle.
            "java/util/logging/Level", words("<init>"),
            "java/util/logging/Logger", words("<init> global getLogger getAnonymousLogger logrb"),
            // The forms that have no stand-in start threads.
            "java/util/Arrays", words("parallelPrefix"));

    /** Their constructors take a first argument of type {@code String} for the name of a file. */
    private static final Set<String> OPENERS = words("java/io/PrintStream java/io/PrintWriter java/util/Formatter");

    private Allowlist() {}

    static boolean permits(String owner, String member, String descriptor) {
        if (DOORS.contains(member) || EXCEPTIONS.getOrDefault(owner, Set.of()).contains(member)) {
            return false;
        }
        if (OPENERS.contains(owner) && member.equals("<init>") && descriptor.startsWith("(Ljava/lang/String;")) {
            return false;
        }
        for (String type : DOOR_TYPES) {
            if (descriptor.contains(type)) {
                return false;
            }
        }
        return owner.startsWith("[")
                || isWhole(owner)
                || MEMBERS.getOrDefault(owner, Set.of()).contains(member);
    }

    /** Tells whether a class is allowed as a whole, but for the exceptions. */
    static boolean isWhole(String owner) {
        int slash = owner.lastIndexOf('/');
        int inner = owner.indexOf('$');
        String folder = owner.substring(0, Math.max(slash, 0));
        String outermost = owner.substring(slash + 1, inner > slash ? inner : owner.length());
        Set<String> classes = CLASSES.get(folder);
        return PACKAGES.contains(folder)
                || (classes != null
                        && (classes.contains(outermost)
                                || outermost.endsWith("Exception")
                                || outermost.endsWith("Error")));
    }

    private static Set<String> packages(String libraries) {
        Set<String> packages = new HashSet<>(words(libraries));
        Catalogue.files().forEach(file -> packages.add(file.packageName().replace('.', '/')));
        return packages;
    }

    private static Set<String> words(String text) {
        return Set.of(text.replace('\n', ' ').split(" "));
    }
}
