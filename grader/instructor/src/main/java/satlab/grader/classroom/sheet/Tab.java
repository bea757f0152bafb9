package satlab.grader.classroom.sheet;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import satlab.grader.classroom.sheet.Sheet.Row;

/** The filled rows of one tab of a workbook, or of a CSV file under one separator, as its reader finds them. */
final class Tab {
    static final int MOST_ROWS = 50_000;
    static final int MOST_CELLS = 2_000_000;

    private final String name;
    private final boolean hidden;
    private final NavigableMap<Long, List<Cell>> lines = new TreeMap<>();
    private long cells;

    /** {@code name} is empty for CSV. */
    Tab(String name, boolean hidden) {
        this.name = name;
        this.hidden = hidden;
    }

    String name() {
        return name;
    }

    boolean hidden() {
        return hidden;
    }

    static IOException tooMany(int limit, String what) {
        return new IOException(String.format(Locale.ROOT, "it has more than the limit of %,d %s", limit, what));
    }

    /** Adds a row without its padding, unless nothing is left of it. */
    void add(long line, List<Cell> saved) throws IOException {
        List<Cell> row = new ArrayList<>(saved);
        row.replaceAll(Tab::clean);
        while (!row.isEmpty() && row.get(row.size() - 1).kind() == Cell.Kind.EMPTY) {
            row.remove(row.size() - 1);
        }
        if (!row.isEmpty()) {
            lines.put(line, row);
            count(row.size());
        }
    }

    /**
     * Gives the value of a merged cell to each row that it spans. A row with nothing of its own stays empty: it only
     * makes the one above taller.
     */
    void merge(long firstLine, long lastLine, int column) throws IOException {
        List<Cell> first = lines.getOrDefault(firstLine, List.of());
        if (column >= first.size() || lastLine <= firstLine) {
            return;
        }
        for (List<Cell> row : lines.subMap(firstLine, false, lastLine, true).values()) {
            int lacking = Math.max(0, column + 1 - row.size());
            count(lacking + 1);
            row.addAll(Collections.nCopies(lacking, Cell.EMPTY));
            row.set(column, first.get(column));
        }
    }

    List<Row> rows() {
        return lines.entrySet().stream()
                .map(line -> Row.of(line.getKey(), line.getValue(), false))
                .toList();
    }

    private void count(int more) throws IOException {
        cells += more;
        if (lines.size() > MOST_ROWS) {
            throw tooMany(MOST_ROWS, "rows");
        }
        if (cells > MOST_CELLS) {
            throw tooMany(MOST_CELLS, "cells");
        }
    }

    private static Cell clean(Cell cell) {
        if (cell.kind() != Cell.Kind.TEXT) {
            return cell;
        }
        String text = cell.text();
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(text.charAt(end - 1))) {
            end--;
        }
        // A workbook made from CSV may hold its numbers as text.
        return Cell.of(Normalizer.normalize(text.substring(start, end), Normalizer.Form.NFC));
    }

    private static boolean isPadding(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
