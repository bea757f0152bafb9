package satlab.grader.meter;

import java.util.Set;

/** Judges whether a stack overflow can have damaged the JVM, which is far slower to replace than to keep. */
final class Overflow {
    /** The JDK's packages whose calls leave nothing behind for the next caller. */
    private static final Set<String> STATELESS =
            Set.of("java.lang", "java.util", "java.util.function", "java.util.stream");

    private Overflow() {}

    /** It is harmless unless it cut short the loading, linking or initialising of a class, which would stay broken. */
    static boolean harmless(StackOverflowError overflow) {
        if (overflow.getClass() != StackOverflowError.class) {
            return false;
        }
        StackTraceElement[] trace = overflow.getStackTrace();
        for (StackTraceElement frame : trace) {
            String type = frame.getClassName();
            boolean plain = frame.getModuleName() == null
                    || (STATELESS.contains(type.substring(0, type.lastIndexOf('.')))
                            && !type.equals(ClassLoader.class.getName()));
            if (!plain || frame.getMethodName().equals("<clinit>")) {
                return false;
            }
        }
        return trace.length > 0;
    }
}
