package satlab.formats;

import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** The text of a graph's file, and the ways to complain about it. */
record GraphText(String name, String text, Consumer<String> warnings) {
    /** Hands over each line as it stands, with its number. */
    void forEachLine(ObjIntConsumer<String> reader) {
        int line = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            reader.accept(lines.next(), ++line);
        }
    }

    String quote(int line) {
        return Cursor.quote(text.lines().skip(line - 1).findFirst().orElse("").strip());
    }

    BadInput fault(int line, String problem) {
        return new BadInput(name, line, problem);
    }

    BadInput expected(int line, String what) {
        return fault(line, "expected " + what + ", but found " + quote(line));
    }

    void warn(int line, String remark) {
        warnings.accept(name + ":" + line + ": " + remark);
    }

    /** Reads a word that must be a whole number within bounds. */
    int whole(int line, String word, int least, int most, String what) {
        long value = Words.numberOf(word);
        if (value < least || value > most) {
            throw fault(
                    line, "expected " + what + " from " + least + " to " + most + ", but found " + Cursor.quote(word));
        }
        return (int) value;
    }

    /** Names nodes by their numbers. */
    static List<String> numbered(int first, int count) {
        return IntStream.range(first, first + count).mapToObj(String::valueOf).toList();
    }
}
