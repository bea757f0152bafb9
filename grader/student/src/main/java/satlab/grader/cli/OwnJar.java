package satlab.grader.cli;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;

/** The jar that this command runs from. Once {@code update} has replaced it, no more classes can be loaded. */
final class OwnJar {
    private final List<File> jars;
    private final List<String> atStart;

    OwnJar() {
        this(System.getProperty("java.class.path"));
    }

    OwnJar(String classPath) {
        jars = Stream.of(classPath.split(File.pathSeparator))
                .map(File::new)
                .filter(File::isFile)
                .toList();
        atStart = stamps();
    }

    boolean replaced() {
        return !stamps().equals(atStart);
    }

    private List<String> stamps() {
        return jars.stream().map(jar -> jar.lastModified() + " " + jar.length()).toList();
    }
}
