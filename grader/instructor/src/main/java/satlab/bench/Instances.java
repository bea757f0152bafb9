package satlab.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import satlab.formats.BadInput;
import satlab.formats.Text;

/** Lists the formulas of a folder, with what its {@code expected.tsv} says about them. */
final class Instances {
    private static final String TABLE = "expected.tsv";
    private static final int MAX_TABLE_BYTES = 16 << 20;
    private static final Pattern FORMULA = Pattern.compile("(?i)[^.].*\\.(cnf|dimacs)(\\.(gz|xz|bz2))?");

    private Instances() {}

    private record Row(Optional<Claim> answer, String tier, int line) {}

    /** Returns the formulas by name; only those of {@code tier}, unless that is null. */
    static List<Instance> in(Path folder, String tier) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new BadInput(folder + ": not a folder");
        }
        Path table = folder.resolve(TABLE);
        if (tier != null && !Files.exists(table)) {
            throw new BadInput("--tier needs " + table + ", with a column named tier");
        }
        Map<String, Row> rows = Files.exists(table) ? read(table) : new HashMap<>();
        List<Instance> instances = new ArrayList<>();
        for (Path file : files(folder)) {
            String name = file.getFileName().toString();
            Row row = rows.remove(name);
            boolean formula = row != null || FORMULA.matcher(name).matches();
            if (formula && isIn(tier, row)) {
                instances.add(new Instance(file, row == null ? Optional.empty() : row.answer()));
            }
        }
        // A total over fewer files than the table promises would look better than it is.
        rows.forEach((name, row) -> {
            if (isIn(tier, row)) {
                throw new BadInput(table.toString(), row.line(), "there is no file named " + name);
            }
        });
        if (instances.isEmpty()) {
            throw new BadInput(folder + ": no " + (tier == null ? ".cnf or .dimacs files" : "files of tier " + tier));
        }
        return instances;
    }

    private static boolean isIn(String tier, Row row) {
        return tier == null || (row != null && row.tier().equalsIgnoreCase(tier));
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** The header is the first line with the columns {@code file} and {@code answer}; lines above it are a title. */
    private static Map<String, Row> read(Path table) {
        List<String> lines = Text.read(table, MAX_TABLE_BYTES).lines().toList();
        Map<String, Row> rows = new HashMap<>();
        List<String> header = List.of();
        for (int line = 1; line <= lines.size(); line++) {
            List<String> cells = cells(table, line, lines.get(line - 1));
            if (!isHeader(header)) {
                header = cells.stream().map(c -> c.toLowerCase(Locale.ROOT)).toList();
            } else if (!String.join("", cells).isEmpty()) {
                String name = cell(header, cells, "file");
                Row row =
                        new Row(answer(table, line, cell(header, cells, "answer")), cell(header, cells, "tier"), line);
                if (rows.put(name, row) != null) {
                    throw new BadInput(table.toString(), line, name + " is listed twice");
                }
            }
        }
        if (!isHeader(header)) {
            throw new BadInput(table + ": no header with the columns file and answer, separated by tabs");
        }
        return rows;
    }

    private static boolean isHeader(List<String> cells) {
        return cells.contains("file") && cells.contains("answer");
    }

    private static List<String> cells(Path table, int line, String text) {
        try (CSVParser parser = CSVParser.parse(
                text, CSVFormat.DEFAULT.builder().setDelimiter('\t').get())) {
            return parser.stream()
                    .flatMap(record -> record.stream())
                    .map(cell -> cell.replace('\u00a0', ' ').strip())
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(table.toString(), line, "a quoted cell must end just before a tab or the line's end");
        }
    }

    private static String cell(List<String> header, List<String> cells, String column) {
        int index = header.indexOf(column);
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    private static Optional<Claim> answer(Path table, int line, String text) {
        return switch (text.toUpperCase(Locale.ROOT)) {
            case "SAT", "SATISFIABLE" -> Optional.of(Claim.SAT);
            case "UNSAT", "UNSATISFIABLE" -> Optional.of(Claim.UNSAT);
            case "", "UNKNOWN" -> Optional.empty();
            default -> throw new BadInput(table.toString(), line, "the answer must be SAT, UNSAT or UNKNOWN: " + text);
        };
    }
}
