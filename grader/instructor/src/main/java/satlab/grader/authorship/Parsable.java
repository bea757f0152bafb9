package satlab.grader.authorship;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Gives a similarity tool text that it can parse. It reads tokens, so it does not mind which brace was mended. */
final class Parsable {
    private static final int MOST_TRIES = 12;
    private static final int LONGEST = 200_000;

    private JavaFileManager files;

    /** Returns the text as it is or with one brace or semicolon mended, or nothing if that is not enough. */
    synchronized Optional<String> of(String text) throws IOException {
        OptionalLong error = firstError(text);
        if (error.isEmpty()) {
            return Optional.of(text);
        }
        int at = (int) Math.max(0, Math.min(error.getAsLong(), text.length()));
        Stream<String> fewer = IntStream.range(0, text.length())
                .filter(index -> text.charAt(index) == '}')
                .boxed()
                .sorted(Comparator.comparing((Integer index) -> index > at)
                        .thenComparing(index -> Math.abs(at - index)))
                .limit(MOST_TRIES)
                .map(index -> text.substring(0, index) + " " + text.substring(index + 1));
        int line = text.lastIndexOf('\n', at) + 1;
        Stream<String> more = Stream.of(
                text + "\n}\n",
                text.substring(0, line) + "}" + text.substring(line),
                text.substring(0, at) + ";" + text.substring(at));
        for (String mended : text.length() > LONGEST
                ? List.<String>of()
                : Stream.concat(fewer, more).toList()) {
            if (firstError(mended).isEmpty()) {
                return Optional.of(mended);
            }
        }
        return Optional.empty();
    }

    private OptionalLong firstError(String text) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        files = files == null ? compiler.getStandardFileManager(null, Locale.ROOT, UTF_8) : files;
        JavaFileObject source = new SimpleJavaFileObject(URI.create("memory:/A.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        try {
            List<String> options = List.of("-proc:none", "-source", "17");
            ((JavacTask) compiler.getTask(Writer.nullWriter(), files, found, options, null, List.of(source))).parse();
        } catch (IllegalStateException | StackOverflowError tooDeep) {
            return OptionalLong.of(0);
        }
        return found.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .mapToLong(Diagnostic::getPosition)
                .findFirst();
    }
}
