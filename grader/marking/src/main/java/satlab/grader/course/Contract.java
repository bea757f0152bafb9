package satlab.grader.course;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import satlab.formats.Text;
import satlab.grader.source.JavaText;

/**
 * What an exercise's source says of it, read without a compiler. The instructor's grader reads the model answer, and
 * the students' the stub.
 *
 * @param line of its first method's header, or 0 if it has none
 * @param parameters the names of that method's parameters
 * @param examples those of its methods' Javadoc and, if it is several methods, of its class's
 */
@API(status = API.Status.INTERNAL)
public record Contract(int line, List<String> parameters, List<Example> examples) {
    private static final Pattern BLOCK = Pattern.compile("(?s)<pre>\\s*\\{@code\\s(.*?)}\\s*</pre>");
    private static final Pattern CALL = Pattern.compile("(\\w+)\\((.*?)\\) ?=(?![=>]) ?(.*)");
    private static final Map<StageFile, Optional<String>> SOURCES = new ConcurrentHashMap<>();

    /**
     * One example.
     *
     * @param text all of it but the comment, with single spaces
     */
    public record Example(int line, String text, String comment) {
        /** Takes it apart, if it is a plain {@code name(arguments) = answer}. */
        public Optional<Call> call() {
            Matcher call = CALL.matcher(text);
            if (!call.matches()) {
                return Optional.empty();
            }
            List<String> answers =
                    comment.startsWith("or ") ? List.of(call.group(3), comment.substring(3)) : List.of(call.group(3));
            return Optional.of(new Call(call.group(1), call.group(2), answers, comment.contains("in any order")));
        }
    }

    /**
     * An example's parts, in the handout's notation.
     *
     * @param answers the one shown, and any other that its comment gives after "or"
     * @param anyOrder whether its comment says "in any order"
     */
    public record Call(String method, String arguments, List<String> answers, boolean anyOrder) {}

    /** Reads the source that this grader was built with. Without one, the contract is empty. */
    public static Contract of(Exercise exercise) {
        return of(exercise, source(exercise.file()).orElse(""));
    }

    /** Reads it from some text of its stage file. */
    public static Contract of(Exercise exercise, String source) {
        String code = JavaText.code(source);
        int line = 0;
        List<String> parameters = List.of();
        List<Example> examples = new ArrayList<>();
        String names =
                String.join("|", exercise.methods().stream().map(Pattern::quote).toList());
        Matcher header = Pattern.compile("\\bpublic\\s[^(){};=]*?\\s(?:" + names + ")\\s*\\(([^)]*)\\)")
                .matcher(code);
        while (!names.isEmpty() && header.find()) {
            int previous = Math.max(code.lastIndexOf('}', header.start()), code.lastIndexOf(';', header.start()));
            previous = Math.max(previous, code.lastIndexOf('{', header.start()));
            if (line == 0) {
                line = JavaText.lineAt(source, header.start());
                parameters = names(header.group(1));
                if (exercise.methods().size() > 1) {
                    examples.addAll(between(source, 0, code.indexOf('{')));
                }
            }
            examples.addAll(between(source, previous + 1, header.start()));
        }
        return new Contract(line, parameters, List.copyOf(examples));
    }

    /** Returns a stage file as this grader holds it: solved in the instructor's, and as released in the students'. */
    public static Optional<String> source(StageFile file) {
        return SOURCES.computeIfAbsent(
                file,
                key -> resource(releasedPath(key))
                        .or(() -> resource(
                                "satlab/grader/course/given/" + key.className().replace('.', '/') + ".java")));
    }

    /** Says where the students' jar keeps a stage file as it was released. No tool takes it for a source file. */
    public static String releasedPath(StageFile file) {
        return "satlab/grader/course/released/" + file.className() + ".txt";
    }

    /** Reads a block of examples. A line that is indented further than the first continues the example before it. */
    public static List<Example> examples(String block, int firstLine) {
        List<Example> examples = new ArrayList<>();
        int margin = -1;
        int line = firstLine - 1;
        for (String starred : block.lines().toList()) {
            line++;
            String[] parts = starred.replaceFirst("^\\s*\\*", "").split("//", 2);
            String text = parts[0].strip().replaceAll("\\s+", " ");
            String comment = parts.length > 1 ? parts[1].strip() : "";
            int indent = parts[0].length() - parts[0].stripLeading().length();
            if (text.isEmpty()) {
                continue;
            }
            if (margin >= 0 && (indent > margin || text.startsWith("="))) {
                Example start = examples.remove(examples.size() - 1);
                examples.add(new Example(
                        start.line(), start.text() + " " + text, (start.comment() + " " + comment).strip()));
            } else {
                margin = indent;
                examples.add(new Example(line, text, comment));
            }
        }
        return examples;
    }

    private static List<Example> between(String source, int from, int to) {
        return BLOCK.matcher(source)
                .region(from, to)
                .results()
                .flatMap(block -> examples(block.group(1), JavaText.lineAt(source, block.start(1))).stream())
                .toList();
    }

    private static List<String> names(String declared) {
        String plain = declared;
        while (plain.matches("(?s).*<[^<>]*>.*")) {
            plain = plain.replaceAll("<[^<>]*>", " ");
        }
        return Pattern.compile("(\\p{javaJavaIdentifierPart}+)\\s*(?:,|$)")
                .matcher(plain)
                .results()
                .map(name -> name.group(1))
                .toList();
    }

    private static Optional<String> resource(String path) {
        try (InputStream in = Contract.class.getResourceAsStream("/" + path)) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(Text.decode(in.readAllBytes()).replace("\r\n", "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
