package satlab.grader.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalDouble;
import satlab.formats.Text;
import satlab.grader.mark.Points;

/** Writes one JSON object with Jackson's streaming core, which starts far sooner than its object mapper. */
final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final JsonGenerator out;

    /** Writes the fields of the object that stands for a value. */
    interface Fields<T> {
        void write(Json json, T value) throws IOException;
    }

    private Json(JsonGenerator out) {
        this.out = out;
    }

    static <T> String document(T value, Fields<T> fields) {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            out.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(lines)
                    .withArrayIndenter(lines));
            out.setCharacterEscapes(new Escapes());
            new Json(out).braces(value, fields);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    Json text(String key, String value) throws IOException {
        out.writeStringField(key, value);
        return this;
    }

    Json whole(String key, long value) throws IOException {
        out.writeNumberField(key, value);
        return this;
    }

    Json flag(String key, boolean value) throws IOException {
        out.writeBooleanField(key, value);
        return this;
    }

    /** Writes 100 rather than 100.0. */
    Json points(String key, double value) throws IOException {
        out.writeFieldName(key);
        out.writeNumber(Points.format(value));
        return this;
    }

    /** Writes null where there are none. */
    Json points(String key, OptionalDouble value) throws IOException {
        if (value.isPresent()) {
            return points(key, value.getAsDouble());
        }
        out.writeNullField(key);
        return this;
    }

    Json texts(String key, List<String> values) throws IOException {
        out.writeFieldName(key);
        out.writeArray(values.toArray(new String[0]), 0, values.size());
        return this;
    }

    <T> Json object(String key, T value, Fields<T> fields) throws IOException {
        out.writeFieldName(key);
        braces(value, fields);
        return this;
    }

    <T> Json objects(String key, List<T> values, Fields<T> fields) throws IOException {
        out.writeArrayFieldStart(key);
        for (T value : values) {
            braces(value, fields);
        }
        out.writeEndArray();
        return this;
    }

    private <T> void braces(T value, Fields<T> fields) throws IOException {
        out.writeStartObject();
        fields.write(this, value);
        out.writeEndObject();
    }

    /** Also escapes what JSON allows but a terminal acts on, and surrogates, since a lone one has no UTF-8. */
    private static final class Escapes extends CharacterEscapes {
        private static final long serialVersionUID = 1L;
        private static final int DELETE = 0x7F;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes[DELETE] = ESCAPE_STANDARD;
            return codes;
        }

        @Override
        public SerializableString getEscapeSequence(int c) {
            boolean plain = Text.printable(String.valueOf((char) c)).length() == 1;
            return plain ? null : new SerializedString("\\u" + HexFormat.of().toHexDigits((char) c));
        }
    }
}
