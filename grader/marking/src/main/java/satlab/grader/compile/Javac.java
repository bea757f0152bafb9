package satlab.grader.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import satlab.grader.verdict.Place;

/** The JDK's compiler, from text in memory to bytes in memory. It keeps the class path open between runs. */
final class Javac {
    private static final int RELEASE = 17;
    private static final int LONGEST_MESSAGE = 400;

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager files = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8);
    private final List<String> options = new ArrayList<>(List.of(
            "-proc:none",
            "-g:source,lines",
            "-nowarn",
            "-Xlint:none",
            "-Xmaxerrs",
            "1000",
            "-XDshould-stop.ifError=FLOW",
            // Plain StringBuilder calls are quicker to link, and leave the allowlist less to understand.
            "-XDstringConcat=inline"));

    Javac() {
        if (Runtime.version().feature() != RELEASE) {
            options.addAll(List.of("--release", String.valueOf(RELEASE)));
        }
        try {
            files.setLocation(StandardLocation.SOURCE_PATH, List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Run start(List<Draft> drafts) {
        return new Run(drafts);
    }

    /** One compilation, taken a phase at a time. */
    final class Run {
        private final Map<String, byte[]> classes = new TreeMap<>();
        private final List<Problem> problems = new ArrayList<>();
        private final List<CompilationUnitTree> units = new ArrayList<>();
        private final JavacTask task;

        private Run(List<Draft> drafts) {
            JavaFileManager manager = new ForwardingJavaFileManager<>(files) {
                @Override
                public JavaFileObject getJavaFileForOutput(
                        Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                    return new Output(name, classes);
                }
            };
            List<Source> sources = drafts.stream().map(Source::new).toList();
            task = (JavacTask) compiler.getTask(Writer.nullWriter(), manager, this::report, options, null, sources);
        }

        List<Problem> parse() throws IOException {
            task.parse().forEach(units::add);
            return problems;
        }

        List<Problem> resolve() throws IOException {
            try {
                task.analyze();
            } catch (IllegalStateException crash) {
                // Asked to go on after an error, javac can trip over its own repairs. Mending the error cures that.
                if (problems.isEmpty() || !(crash.getCause() instanceof AssertionError)) {
                    throw crash;
                }
            }
            return problems;
        }

        List<Problem> generate() throws IOException {
            task.generate();
            return problems;
        }

        Resolved resolved() {
            return new Resolved(task, units);
        }

        Map<String, byte[]> classes() {
            return classes;
        }

        private void report(Diagnostic<? extends JavaFileObject> diagnostic) {
            if (diagnostic.getKind() != Diagnostic.Kind.ERROR) {
                return;
            }
            String message = brief(diagnostic.getMessage(Locale.ROOT));
            if (!(diagnostic.getSource() instanceof Source source)) {
                throw new IllegalStateException(message);
            }
            Place place = new Place(source.getName(), (int) Math.max(diagnostic.getLineNumber(), 0));
            int at = (int) diagnostic.getPosition();
            String before = source.text.substring(0, Math.min(Math.max(at, 0), source.text.length()));
            message += Causes.tip(diagnostic.getCode(), diagnostic.getMessage(Locale.ROOT), before);
            Problem problem = new Problem(place, at, diagnostic.getCode(), message);
            problems.add(problem.saying(message + Causes.missingImport(problem)));
        }
    }

    /** Puts a message on one line, without package names. */
    private static String brief(String message) {
        String line = message.lines()
                .map(part -> part.strip().replaceAll("\\s+", " "))
                .limit(3)
                .collect(Collectors.joining("; "))
                .replace("symbol; symbol:", "symbol:")
                .replace("; location: ", ", in ")
                .replaceAll("\\b(?:java|io|satlab)\\.(?:[a-z]+\\.){1,4}(?=[A-Z])", "");
        return line.length() <= LONGEST_MESSAGE ? line : line.substring(0, LONGEST_MESSAGE) + " ...";
    }

    private static final class Source extends SimpleJavaFileObject {
        private final String name;
        private final String text;

        Source(Draft draft) {
            super(URI.create("memory:/" + URLEncoder.encode(draft.fileName(), UTF_8)), Kind.SOURCE);
            name = draft.fileName();
            text = draft.text();
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return !simpleName.endsWith("-info");
        }
    }

    private static final class Output extends SimpleJavaFileObject {
        private final String name;
        private final Map<String, byte[]> classes;

        Output(String name, Map<String, byte[]> classes) {
            super(URI.create("memory:/" + classes.size()), Kind.CLASS);
            this.name = name;
            this.classes = classes;
        }

        @Override
        public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
                @Override
                public void close() {
                    classes.put(name, toByteArray());
                }
            };
        }
    }
}
