package satlab.grader.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import satlab.grader.host.Zips;
import satlab.grader.meter.Meter;
import satlab.grader.sandbox.SoundSets;

/** What jshell runs: a temporary jar of the student's classes and the mended Vavr, in front of the grader's own. */
final class ReplClasses implements AutoCloseable {
    private static final String TREE_SET = SoundSets.CLASS_NAME.replace('.', '/') + ".class";

    private final Path jar = Files.createTempFile("satlab-repl", ".jar");

    ReplClasses(Map<String, byte[]> classes) throws IOException {
        jar.toFile().deleteOnExit();
        Zips zip = new Zips().add(TREE_SET, soundTreeSet());
        classes.forEach((name, code) -> zip.add(name.replace('.', '/') + ".class", withoutMeter(code)));
        Files.write(jar, zip.bytes());
    }

    String path() {
        return Stream.concat(
                        Stream.of(jar.toString()),
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator)))
                .map(File::new)
                .filter(File::exists)
                .map(File::getAbsolutePath)
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** On Windows, jshell's JVM may still hold the file. It then goes when this one exits. */
    @Override
    public void close() {
        jar.toFile().delete();
    }

    private static byte[] soundTreeSet() throws IOException {
        try (InputStream in = ReplClasses.class.getResourceAsStream("/" + TREE_SET)) {
            ClassWriter writer = new ClassWriter(0);
            new ClassReader(in).accept(new SoundSets(writer), 0);
            return writer.toByteArray();
        }
    }

    /** The meter keeps its first stop, so every broken method would report the error of the first one called. */
    private static byte[] withoutMeter(byte[] code) {
        ClassWriter writer = new ClassWriter(0);
        Map<String, String> names = Map.of(Type.getInternalName(Meter.class), Type.getInternalName(NotCompiled.class));
        new ClassReader(code).accept(new ClassRemapper(writer, new SimpleRemapper(Opcodes.ASM9, names)), 0);
        return writer.toByteArray();
    }
}
