package satlab.grader.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import satlab.grader.report.Ink;
import satlab.grader.report.view.Finding.Fact;
import satlab.grader.report.view.Finding.Kind;

/** Printable text, laid out as the rows of a terminal so that they can be counted. */
final class Rows {
    private static final int MARGIN = 12;
    private static final int NARROW = 40;

    /** A row that {@code continues} is full, and the terminal itself goes on to the next. */
    private record Row(String text, boolean continues) {}

    private final List<Row> rows = new ArrayList<>();
    private final int columns;
    private final Ink ink;

    Rows(int columns, Ink ink) {
        this.columns = columns;
        this.ink = ink;
    }

    int count() {
        return rows.size();
    }

    /** Returns some rows, with a line feed after the last. */
    String text(int from, int to) {
        StringBuilder text = new StringBuilder();
        for (int i = from; i < to; i++) {
            text.append(rows.get(i).text()).append(rows.get(i).continues() && i + 1 < to ? "" : "\n");
        }
        return text.toString();
    }

    void blank() {
        add("");
    }

    /** Adds one row, and drops what does not fit. */
    void line(String text, UnaryOperator<String> paint) {
        add(paint.apply(Wrap.cut(text, width())));
    }

    void paragraph(String text, UnaryOperator<String> paint) {
        Wrap.words(text, width()).forEach(row -> add(paint.apply(row)));
    }

    void fact(Fact fact) {
        int margin = columns < NARROW ? 1 : Math.max(MARGIN, fact.label().length() + 3);
        String label = " ".repeat(margin);
        if (columns < NARROW) {
            line(fact.label(), ink::faint);
        } else {
            label = ("  " + fact.label() + label).substring(0, margin);
        }
        if (fact.kind() == Kind.CALL) {
            unbroken(label + fact.text().replace('\n', ' '));
            return;
        }
        // The bar keeps whatever was printed from passing for a line of the report.
        String bar = fact.kind() == Kind.OUTPUT ? "| " : "";
        for (String row : Wrap.words(fact.text(), width() - margin - bar.length())) {
            add(ink.faint(label + bar) + (fact.kind() == Kind.ADVICE ? ink.warning(row) : row));
            label = " ".repeat(margin);
        }
    }

    /** Lets the terminal wrap a line, so that it is copied as one. */
    private void unbroken(String line) {
        String rest = line;
        while (!rest.isEmpty()) {
            String row = Wrap.cut(rest, columns);
            rest = rest.substring(row.length());
            rows.add(new Row(row, row.length() == columns && !rest.isEmpty()));
        }
    }

    /** Some terminals start a new row as soon as the last column is written. */
    private int width() {
        return columns - 1;
    }

    private void add(String text) {
        rows.add(new Row(text, false));
    }
}
