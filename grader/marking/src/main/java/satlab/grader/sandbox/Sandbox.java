package satlab.grader.sandbox;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import satlab.grader.course.Exercise;
import satlab.grader.meter.Initialisers;
import satlab.grader.meter.Meter;

/** One submission's classes, guarded and metered, ready to be loaded beside the suites. */
@API(status = API.Status.MAINTAINED)
public final class Sandbox {
    private static final Pattern PLAIN_VALUE =
            Pattern.compile("[ZBCSIJFD]|L(?:java/lang/(?:String|Integer)|satlab/formula/Clause);");

    private static final Remapper SUBSTITUTING = new Remapper(Opcodes.ASM9) {
        @Override
        public String map(String name) {
            return Taming.SUBSTITUTES.getOrDefault(name, name);
        }
    };

    private final Library library;
    private final Map<String, byte[]> compiled;
    private final Map<String, byte[]> classes = new HashMap<>();
    private boolean remembers;
    private ClassLoader loader;

    /** Takes compiled classes by binary name. One that would stand in for a class of the grader's is dropped. */
    public Sandbox(Library library, Map<String, byte[]> compiled) {
        this(library, compiled, false);
    }

    /** Makes the sandbox for marking, in which a {@link Repeated} call is charged and not run. */
    public static Sandbox forMarking(Library library, Map<String, byte[]> compiled) {
        return new Sandbox(library, compiled, true);
    }

    private Sandbox(Library library, Map<String, byte[]> compiled, boolean memos) {
        this.library = library;
        this.compiled = compiled;
        Map<String, ClassNode> own = new HashMap<>();
        compiled.forEach((name, bytes) -> {
            if (GraderClasses.isEditable(name) || !(name.startsWith("java.") || GraderClasses.exists(name))) {
                ClassNode type = new ClassNode();
                new ClassReader(bytes).accept(new ClassRemapper(type, SUBSTITUTING), ClassReader.EXPAND_FRAMES);
                own.put(type.name, type);
            }
        });
        Access access = new Access(own);
        for (ClassNode type : own.values()) {
            Guard.apply(type, access);
            Fields.isolate(type);
        }
        for (ClassNode type : own.values()) {
            Fields.checkReads(type, access);
            remembers |= type.fields.stream().anyMatch(Sandbox::holdsState);
        }
        Repeated repeated = new Repeated(memos ? own.values() : List.of());
        for (ClassNode type : own.values()) {
            classes.put(type.name.replace('/', '.'), metered(type, repeated.redirect(type)));
        }
    }

    /** Returns a loader for the next exercise. It is a new one if the last exercise could have left a trace. */
    public ClassLoader loader() {
        if (loader == null || remembers) {
            loader = fresh(classes);
        }
        return loader;
    }

    /** Returns a loader in which the model answer stands in for some exercises while another is marked. */
    public ClassLoader loader(Exercise marked, Collection<Exercise> replaced) {
        reset();
        return fresh(StandIns.into(classes, marked, replaced));
    }

    /** Returns a copy in which an exercise's failure can be looked into. */
    public Tracing trace(Exercise exercise) {
        List<Site> sites = new ArrayList<>();
        return new Tracing(fresh(Tracing.of(new Sandbox(library, compiled).classes, exercise, sites)), sites);
    }

    /** Forgets the loaded classes. */
    public void reset() {
        loader = null;
    }

    private ClassLoader fresh(Map<String, byte[]> code) {
        Initialisers.reset();
        return new Loader(library, code);
    }

    static byte[] metered(ClassNode type) {
        return metered(type, List.of());
    }

    private static byte[] metered(ClassNode type, Collection<MethodNode> free) {
        type.methods.forEach(Sandbox::unguardHandlers);
        ClassWriter writer = new ClassWriter(0);
        type.accept(new Metering(writer, true));
        free.forEach(method -> method.accept(writer));
        return writer.toByteArray();
    }

    /** A finally block guards its own start, so if the meter's call there overflowed the stack, it would loop. */
    private static void unguardHandlers(MethodNode method) {
        InsnList code = method.instructions;
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            int handler = code.indexOf(block.handler);
            if (code.indexOf(block.start) <= handler && handler < code.indexOf(block.end)) {
                block.end = block.handler;
            }
        }
        method.tryCatchBlocks.removeIf(block -> block.start.equals(block.end));
    }

    static boolean holdsState(FieldNode field) {
        boolean written = (field.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)) == Opcodes.ACC_STATIC;
        return written
                && ((field.access & Opcodes.ACC_FINAL) == 0
                        || !PLAIN_VALUE.matcher(field.desc).matches());
    }

    private static final class Loader extends ClassLoader {
        private final Map<String, byte[]> classes;

        Loader(Library library, Map<String, byte[]> classes) {
            super(Meter.SUBMISSION_LOADER, library);
            this.classes = classes;
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!classes.containsKey(name) && !GraderClasses.isSuite(name)) {
                return getParent().loadClass(name);
            }
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            byte[] bytes = classes.containsKey(name)
                    ? classes.get(name)
                    : GraderClasses.suite(name).orElseThrow(() -> new ClassNotFoundException(name));
            return defineClass(name, bytes, 0, bytes.length);
        }
    }
}
