package satlab.grader.classroom.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.miachm.sods.OdsOptionParameters;
import com.github.miachm.sods.OfficeCurrency;
import com.github.miachm.sods.OfficePercentage;
import com.github.miachm.sods.Range;
import com.github.miachm.sods.SpreadSheet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import satlab.grader.host.Zips;

/**
 * Reads .ods with SODS. That library makes an object of every repeated cell, and a spreadsheet pads each row with a
 * thousand. So the padding is cut off first, and what is left is measured.
 */
final class Ods {
    // The library finds a row by counting from the top, so its time grows with the square of this.
    private static final int MOST_ROWS = 10_000;

    private static final Pattern TAG =
            Pattern.compile("</table:table-row>|<table:(table|table-row|(?:covered-)?table-cell)(?:\\s[^<>]*+)?>");
    private static final Pattern REPEATED = Pattern.compile("-repeated=[\"'](\\d+)");

    // The library would read 1.2E+17 as 1.2.
    private static final Pattern EXPONENT = Pattern.compile("(office:value=\"[^\"E]*+E)\\+");

    // Midnight is stored as a date alone, which as a deadline is a day later. Only what is shown tells them apart.
    private static final Pattern MIDNIGHT = Pattern.compile(
            "(office:date-value=\"\\d{4}-\\d\\d-\\d\\d)(?=\"[^<>]*+>\\s*"
                    + "(?:<office:annotation.*?</office:annotation>\\s*)?+<text:p>[^<]*?\\d:\\d\\d)",
            Pattern.DOTALL);

    private final StringBuilder trimmed = new StringBuilder();
    private int rows;
    private int columns;

    private Ods() {}

    static List<Tab> tabs(String content) throws IOException {
        Ods ods = new Ods();
        ods.trim(MIDNIGHT.matcher(EXPONENT.matcher(content).replaceAll("$1")).replaceAll("$1T00:00:00"));
        OdsOptionParameters options = new OdsOptionParameters();
        options.setLoadImages(false);
        options.setLoadGraphs(false);
        List<Tab> tabs = new ArrayList<>();
        for (var sheet : new SpreadSheet(new ByteArrayInputStream(ods.zip()), options).getSheets()) {
            Tab tab = new Tab(sheet.getName(), sheet.isHidden());
            int height = Math.min(ods.rows, sheet.getMaxRows());
            int width = Math.min(ods.columns, sheet.getMaxColumns());
            if (height > 0 && width > 0) {
                fill(tab, sheet.getRange(0, 0, height, width), content.contains("-spanned="));
            }
            tabs.add(tab);
        }
        return tabs;
    }

    private static void fill(Tab tab, Range all, boolean merges) throws IOException {
        Object[][] values = all.getValues();
        Range[] merged = merges ? all.getMergedCells() : new Range[0];
        for (Range range : merged) {
            // The library repeats the value in each merged cell.
            Object value = values[range.getRow()][range.getColumn()];
            for (int row = range.getRow(); row <= Math.min(range.getLastRow(), values.length - 1); row++) {
                Arrays.fill(
                        values[row], range.getColumn(), Math.min(range.getLastColumn() + 1, values[row].length), null);
            }
            values[range.getRow()][range.getColumn()] = value;
        }
        for (int row = 0; row < values.length; row++) {
            tab.add(row + 1L, Arrays.stream(values[row]).map(Ods::cell).toList());
        }
        for (Range range : merged) {
            tab.merge(range.getRow() + 1L, range.getLastRow() + 1L, range.getColumn());
        }
    }

    private static Cell cell(Object value) {
        if (value instanceof Number number) {
            return Cell.number(BigDecimal.valueOf(number.doubleValue()));
        }
        if (value instanceof OfficeCurrency money) {
            return Cell.number(BigDecimal.valueOf(money.getValue()));
        }
        if (value instanceof OfficePercentage share) {
            return Cell.percent(BigDecimal.valueOf(share.getValue()));
        }
        if (value instanceof LocalDateTime time) {
            return Cell.date(time, true);
        }
        if (value instanceof LocalDate day) {
            return Cell.date(day.atStartOfDay(), false);
        }
        if (value instanceof Duration time) {
            return new Cell(Cell.Kind.DATE, LocalTime.MIDNIGHT.plus(time).toString());
        }
        if (value instanceof Boolean) {
            return new Cell(Cell.Kind.TEXT, value.toString().toUpperCase(Locale.ROOT));
        }
        // An error is stored as its text.
        return value == null ? Cell.EMPTY : new Cell(Cell.Kind.TEXT, value.toString());
    }

    /** Copies the XML without the empty cells that end each row, and notes how far the filled ones reach. */
    private void trim(String xml) throws IOException {
        int copied = 0;
        int padding = -1;
        long line = 0;
        long column = 0;
        long filled = 0;
        long tabs = 0;
        for (Matcher tag = TAG.matcher(xml); tag.find(); ) {
            String text = tag.group();
            Matcher repeated = REPEATED.matcher(text);
            int copies = repeated.find() ? Integer.parseInt(repeated.group(1)) : 1;
            switch (String.valueOf(tag.group(1))) {
                case "table" -> {
                    line = 0;
                    tabs++;
                }
                case "table-row" -> {
                    line += copies;
                    column = 0;
                    filled = 0;
                    padding = -1;
                }
                case "table-cell", "covered-table-cell" -> {
                    column += copies;
                    if (text.endsWith("/>") && !text.contains("office:") && !text.contains("-spanned")) {
                        padding = padding < 0 ? tag.start() : padding;
                    } else {
                        padding = -1;
                        filled = column;
                    }
                }
                default -> {
                    if (padding >= 0) {
                        trimmed.append(xml, copied, padding);
                        copied = tag.start();
                    }
                    reach(filled == 0 ? 0 : line, filled, tabs);
                }
            }
        }
        trimmed.append(xml, copied, xml.length());
    }

    private void reach(long line, long column, long tabs) throws IOException {
        if (line > MOST_ROWS) {
            throw Tab.tooMany(MOST_ROWS, "rows for .ods; save it as CSV or .xlsx");
        }
        rows = (int) Math.max(rows, line);
        if (Math.max(columns, column) * rows * tabs > Tab.MOST_CELLS) {
            throw Tab.tooMany(Tab.MOST_CELLS, "cells");
        }
        columns = (int) Math.max(columns, column);
    }

    private byte[] zip() throws IOException {
        return new Zips()
                .uncompressed()
                .add("mimetype", "application/vnd.oasis.opendocument.spreadsheet".getBytes(UTF_8))
                .add("content.xml", trimmed.toString().getBytes(UTF_8))
                .bytes();
    }
}
