package satlab.formats;

import java.io.IOException;

/**
 * Reads the notations in which courses write formulas: <code>{{1,-2},{3}}</code>, {@code [[1,-2],[3]]} and
 * {@code '((1 -2) (3))}. The outer brackets may be left out.
 */
final class BracketReader {
    private static final String OPENERS = "{[(";
    private static final String CLOSERS = "}])";

    private final Cursor cursor;
    private final Cnf.Builder formula = new Cnf.Builder();

    // A semicolon starts a comment in Lisp, and separates items in ML.
    private boolean lisp;

    BracketReader(Cursor cursor) {
        this.cursor = cursor;
    }

    static boolean startsAt(int c) {
        return c == '\'' || isOpener(c);
    }

    Cnf read() throws IOException {
        if (cursor.peek() == '\'') {
            cursor.skip();
        }
        lisp = cursor.skipBlanks() == '(';
        int closer = open();
        if (isOpener(next())) {
            while (isOpener(next())) {
                clause(open());
            }
            close(closer, "a clause");
        } else {
            boolean empty = next() == closer;
            clause(closer);
            if (empty && next() == Cursor.END) {
                return new Cnf.Builder().build();
            }
            while (isOpener(next())) {
                clause(open());
            }
        }
        if (next() != Cursor.END) {
            throw unexpected("the end of the formula");
        }
        return formula.build();
    }

    private void clause(int closer) throws IOException {
        while (cursor.atNumber(next())) {
            int literal = cursor.literal();
            if (literal == 0) {
                throw cursor.fault("0 is not a literal: variables are numbered from 1");
            }
            formula.add(literal);
        }
        close(closer, "a literal");
        formula.add(0);
    }

    /** Passes an opening bracket, and returns the one that closes it. */
    private int open() throws IOException {
        int kind = OPENERS.indexOf(next());
        if (kind < 0) {
            throw unexpected("an opening bracket");
        }
        cursor.skip();
        return CLOSERS.charAt(kind);
    }

    private void close(int closer, String alternative) throws IOException {
        if (next() != closer) {
            throw unexpected(alternative + " or " + (char) closer);
        }
        cursor.skip();
    }

    /** Peeks at what follows the separators and comments. */
    private int next() throws IOException {
        while (true) {
            int c = cursor.skipBlanks();
            if (c == '#' || (lisp && c == ';')) {
                cursor.skipLine();
            } else if (c == ',' || c == ';') {
                cursor.skip();
            } else {
                return c;
            }
        }
    }

    private BadInput unexpected(String wanted) throws IOException {
        String found = cursor.peek() == Cursor.END ? "the file ends" : "found " + Cursor.quote(cursor.restOfLine());
        return cursor.fault("expected " + wanted + ", but " + found);
    }

    private static boolean isOpener(int c) {
        return OPENERS.indexOf(c) >= 0;
    }
}
