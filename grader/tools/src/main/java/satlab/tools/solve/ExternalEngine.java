package satlab.tools.solve;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import satlab.formats.BadInput;
import satlab.formats.Cnf;
import satlab.formats.DimacsWriter;

/** Another program. It is given a clean copy of the formula, since most refuse the quirks that we read. */
final class ExternalEngine implements Engine {
    private static final String INPUT = "{}";
    private static final String RESULT = "{out}";
    private static final Pattern PIECE = Pattern.compile("\"([^\"]*)\"|'([^']*)'|([^\\s\"']+)|(\\s+)|(.)");
    private static final Pattern WRITES_RESULT_FILE = Pattern.compile("(?i)(.*[/\\\\])?(minisat|glucose)[^/\\\\]*");

    private final List<String> words;

    ExternalEngine(String command) {
        words = split(command);
        if (words.isEmpty()) {
            throw new BadInput("--external needs a command");
        }
    }

    @Override
    public String name() {
        return words.get(0);
    }

    @Override
    public Verdict solve(Cnf cnf) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("satlab");
        Scratch files = new Scratch(
                folder.resolve("formula.cnf"), folder.resolve("result"), folder.resolve("out"), folder.resolve("err"));
        try {
            try (Writer out = Files.newBufferedWriter(files.formula())) {
                DimacsWriter.write(cnf, out);
            }
            // Where the minisat family expects a file for the model, others expect one for a proof.
            boolean withResult =
                    mentions(RESULT) || WRITES_RESULT_FILE.matcher(name()).matches();
            SolverOutput output = run(files, withResult);
            if (output.lacksModel(cnf) && !withResult) {
                output = run(files, true).orElse(output);
            }
            return output.verdict(cnf, name());
        } finally {
            try (Stream<Path> left = Files.walk(folder)) {
                left.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    private SolverOutput run(Scratch files, boolean withResult) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(words);
        if (!mentions(INPUT)) {
            command.add(INPUT);
        }
        if (withResult && !mentions(RESULT)) {
            command.add(RESULT);
        }
        command.replaceAll(word -> word.replace(INPUT, files.formula().toString())
                .replace(RESULT, files.result().toString()));
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .redirectInput(files.formula().toFile())
                    .redirectOutput(files.out().toFile())
                    .redirectError(files.err().toFile())
                    .start();
        } catch (IOException e) {
            throw new BadInput("cannot run " + name() + ": is it installed, executable and on the PATH?");
        }
        try {
            return SolverOutput.read(process.waitFor(), files.out(), files.result(), files.err());
        } finally {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private boolean mentions(String placeholder) {
        return words.stream().anyMatch(word -> word.contains(placeholder));
    }

    /** Splits at blanks outside quotes. No shell is involved, so a backslash in a Windows path stays. */
    private static List<String> split(String command) {
        List<String> words = new ArrayList<>();
        boolean inWord = false;
        for (Matcher piece = PIECE.matcher(command); piece.find(); inWord = piece.group(4) == null) {
            if (piece.group(5) != null) {
                throw new BadInput("--external: a quote is not closed in " + command);
            }
            if (piece.group(4) == null) {
                String text = piece.group(3) != null ? piece.group(3) : piece.group(piece.group(1) != null ? 1 : 2);
                words.add(inWord ? words.remove(words.size() - 1) + text : text);
            }
        }
        return words;
    }

    private record Scratch(Path formula, Path result, Path out, Path err) {}
}
