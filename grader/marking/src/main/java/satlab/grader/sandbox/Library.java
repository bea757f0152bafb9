package satlab.grader.sandbox;

import java.util.List;
import org.apiguardian.api.API;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/**
 * Loads metered copies of Vavr and the given types, and the test code that handles them. One serves every submission,
 * which keeps it warm; none of it has state that a submission can change.
 */
@API(status = API.Status.MAINTAINED)
public final class Library extends ClassLoader {
    private static final String PREPARATION = "satlab.suites.definition.Preparation";
    private static final List<String> ALWAYS_NEEDED =
            List.of("TreeSet", "RedBlackTree", "Iterator", "List", "Stream", "TreeMap", "Collections", "HashSet");

    static {
        registerAsParallelCapable();
    }

    public Library() {
        super("library", Library.class.getClassLoader());
    }

    /** Builds the suites' cases ahead of time, until the thread is interrupted. Nothing metered may run meanwhile. */
    public void prepare() throws ReflectiveOperationException {
        preload();
        ((Runnable) loadClass(PREPARATION).getConstructor().newInstance()).run();
    }

    /** Does the slowest of its work ahead of time, without running any of the classes. */
    public void preload() throws ClassNotFoundException {
        for (String name : ALWAYS_NEEDED) {
            loadClass("io.vavr.collection." + name);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        boolean copied =
                name.startsWith("io.vavr.") || (name.startsWith("satlab.") && !name.startsWith("satlab.grader."));
        if (!copied) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? findClass(name) : loaded;
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (GraderClasses.isEditable(name) || GraderClasses.isSuite(name)) {
            throw new ClassNotFoundException(name);
        }
        byte[] bytes = GraderClasses.read(name).orElseThrow(() -> new ClassNotFoundException(name));
        if (GraderClasses.isMetered(name)) {
            ClassReader reader = new ClassReader(bytes);
            ClassWriter writer = new ClassWriter(reader, 0);
            // Metering comes first, so that a patch's pause is placed ahead of the first tick.
            reader.accept(new Metering(new LibraryPatches(new Shortcuts(writer)), false), ClassReader.SKIP_DEBUG);
            bytes = writer.toByteArray();
        }
        return defineClass(name, bytes, 0, bytes.length);
    }
}
