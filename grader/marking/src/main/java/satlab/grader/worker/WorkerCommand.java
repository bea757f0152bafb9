package satlab.grader.worker;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The command line that starts a worker, inside bubblewrap or without it. */
final class WorkerCommand {
    /** The launcher's archive of classes that are ready to run, which nearly halves a cold start. */
    private static final Optional<String> ARCHIVE = Optional.ofNullable(System.getProperty("satlab.workerArchive"));

    /** Whether this run is the launcher's, made to write that archive. */
    static final boolean REHEARSAL = Boolean.getBoolean("satlab.rehearsal");

    private static final String JAVA_HOME = System.getProperty("java.home");
    private static final List<String> CLASS_PATH = classPath(WorkerCommand.class.getClassLoader());

    private static final List<String> JVM_OPTIONS = List.of(
            "-Xmx256m",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            // Every submission is new code, which is over before the optimising JIT has repaid its cost.
            "-XX:TieredStopAtLevel=1",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:Tier3BackEdgeThreshold=15000",
            "-XX:MetaspaceSize=64m",
            // With a reserved zone, a stack overflow makes the JVM decode every frame, which takes hundreds of MB.
            "-XX:StackReservedPages=0",
            "-XX:+DisableAttachMechanism",
            // Otherwise a hot exception loses the line that it came from.
            "-XX:-OmitStackTraceInFastThrow",
            // Standard output is the channel, so the JVM itself must stay off it.
            "-XX:+DisplayVMOutputToStderr",
            "-Xlog:disable",
            "-Dfile.encoding=UTF-8",
            // Should anything ever reach the common pool, it runs on the thread that is metered.
            "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0",
            "-Duser.timezone=UTC",
            "-Duser.language=en",
            "-Duser.country=US");

    private static final List<String> BRIEF_OPTIONS = List.of(
            "-Xms80m",
            "-Xmn40m",
            // First touches of memory are much of the time of one submission.
            "-XX:+UseTransparentHugePages",
            // What outlives one collection is the compiler's or a case, and would only be copied again.
            "-XX:MaxTenuringThreshold=0",
            "-XX:SurvivorRatio=100");

    private static final List<String> LASTING_OPTIONS = List.of(
            // A class has a worker for each core, so the heap is as small as it can be without full collections.
            "-Xms96m",
            "-Xmn32m",
            "-XX:MinHeapFreeRatio=20",
            "-XX:MaxTenuringThreshold=2",
            "-XX:C1InlineStackLimit=10",
            // No core is free for the JIT, and much of a submission is called too seldom to repay it.
            "-XX:Tier3InvocationThreshold=700",
            "-XX:Tier3MinInvocationThreshold=350",
            "-XX:Tier3CompileThreshold=6000");

    private WorkerCommand() {}

    /** Lists where a loader finds classes. Under {@code mvn exec:java}, say, that is not the JVM's class path. */
    static List<String> classPath(ClassLoader loader) {
        List<String> entries = new ArrayList<>();
        for (ClassLoader link = loader; link != null; link = link.getParent()) {
            if (link instanceof URLClassLoader listed) {
                Stream<URL> files = Stream.of(listed.getURLs())
                        .filter(url -> url.getProtocol().equals("file"));
                entries.addAll(0, files.map(WorkerCommand::path).toList());
            } else if (link.equals(ClassLoader.getSystemClassLoader())) {
                entries.addAll(0, List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
            }
        }
        return entries.stream().map(entry -> new File(entry).getAbsolutePath()).toList();
    }

    private static String path(URL file) {
        try {
            return Path.of(file.toURI()).toString();
        } catch (URISyntaxException unescaped) {
            return file.getPath();
        }
    }

    /** Finds bubblewrap, unless {@code SATLAB_BUBBLEWRAP} is {@code off}. */
    static Optional<Path> bubblewrap() {
        if (REHEARSAL || "off".equalsIgnoreCase(System.getenv("SATLAB_BUBBLEWRAP"))) {
            return Optional.empty();
        }
        if (!System.getProperty("os.name").equals("Linux")) {
            return Optional.empty();
        }
        for (String folder :
                (System.getenv().getOrDefault("PATH", "") + ":/usr/bin:/usr/local/bin:/bin").split(":", -1)) {
            // A relative folder could be inside an upload.
            File program = new File(folder, "bwrap");
            if (folder.startsWith("/") && program.isFile() && program.canExecute()) {
                return Optional.of(program.toPath());
            }
        }
        return Optional.empty();
    }

    /** A {@code brief} worker is for one submission. */
    static ProcessBuilder of(Optional<Path> bubblewrap, boolean brief) {
        List<String> command = new ArrayList<>();
        bubblewrap.ifPresent(program -> command.addAll(jail(program)));
        command.add(Path.of(JAVA_HOME, "bin", "java").toString());
        command.addAll(JVM_OPTIONS);
        command.addAll(brief ? BRIEF_OPTIONS : LASTING_OPTIONS);
        ARCHIVE.ifPresent(
                file -> command.add((REHEARSAL ? "-XX:ArchiveClassesAtExit=" : "-XX:SharedArchiveFile=") + file));
        // On Windows, Java cannot open a jar whose path has a semicolon, or a letter that the code page lacks.
        File jar = new File(CLASS_PATH.get(0));
        boolean byName = File.separatorChar == '\\' && CLASS_PATH.size() == 1 && jar.isFile();
        String classPath = byName ? jar.getName() : String.join(File.pathSeparator, CLASS_PATH);
        command.addAll(List.of("-cp", classPath, WorkerMain.class.getName()));
        ProcessBuilder builder = new ProcessBuilder(command).directory(byName ? jar.getParentFile() : null);
        builder.environment().clear();
        if (!US_ASCII.newEncoder().canEncode(String.join("", command))) {
            // With no locale at all, the JVM cannot open such a path.
            builder.environment().put("LC_ALL", "C.UTF-8");
        }
        return builder;
    }

    /** No network, no other process, and no file but the system's, the JDK and the grader, all read-only. */
    private static List<String> jail(Path program) {
        List<String> visible = new ArrayList<>(List.of("/usr", "/lib", "/lib64", "/etc/ld.so.cache", JAVA_HOME));
        // Linux distributions keep a JDK's settings here, behind links.
        String[] settings =
                new File("/etc").list((folder, name) -> name.startsWith("java") || name.equals("crypto-policies"));
        Stream.of(settings == null ? new String[0] : settings).forEach(name -> visible.add("/etc/" + name));
        // What is under /usr is there already, and a link there cannot be mounted on.
        CLASS_PATH.stream().filter(entry -> !entry.startsWith("/usr/")).forEach(visible::add);
        ARCHIVE.ifPresent(visible::add);
        List<String> jail = new ArrayList<>(List.of(program.toString()));
        jail.addAll(List.of("--unshare-all --as-pid-1 --die-with-parent --new-session --cap-drop ALL".split(" ")));
        visible.forEach(path -> jail.addAll(List.of("--ro-bind-try", path, path)));
        jail.addAll(List.of("--proc /proc --dev /dev --remount-ro /dev --remount-ro / --chdir /".split(" ")));
        return jail;
    }
}
