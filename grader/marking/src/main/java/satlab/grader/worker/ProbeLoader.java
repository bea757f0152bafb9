package satlab.grader.worker;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import satlab.grader.compile.SubmissionCompiler;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.meter.Printed;
import satlab.grader.sandbox.Library;
import satlab.grader.sandbox.Sandbox;
import satlab.grader.source.SourceFile;

/** Loads the packages of {@link Probe}s over a worker's library. One serves every probe, which keeps them warm. */
final class ProbeLoader extends ClassLoader {
    private final Library library;
    private final Set<String> packages = new HashSet<>();

    ProbeLoader(Library library) {
        super("probe", library);
        this.library = library;
    }

    /** A probe travels as bytes, since the channel would read it with the wrong loader. */
    static byte[] pack(Probe<?> probe) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(probe);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    Serializable run(String packageName, byte[] packed, SubmissionCompiler compiler)
            throws IOException, ClassNotFoundException {
        packages.add(packageName);
        ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(packed)) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
                return Class.forName(type.getName(), false, ProbeLoader.this);
            }
        };
        Printed.capture();
        return ((Probe<?>) in.readObject()).run(new Probe.Compiler() {
            @Override
            public Supplier<ClassLoader> compile(List<SourceFile> files, int lastStage) {
                List<StageFile> wanted = Catalogue.files().stream()
                        .filter(file -> file.stage() <= lastStage)
                        .toList();
                return load(compiler.compile(files, wanted, resolved -> "").classes());
            }

            @Override
            public Supplier<ClassLoader> load(Map<String, byte[]> classes) {
                Sandbox sandbox = new Sandbox(library, classes);
                return () -> {
                    sandbox.reset();
                    return sandbox.loader();
                };
            }
        });
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!packages.contains(name.substring(0, Math.max(name.lastIndexOf('.'), 0)))) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded == null ? findClass(name) : loaded;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (in == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] bytes = in.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
