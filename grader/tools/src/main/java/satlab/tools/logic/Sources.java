package satlab.tools.logic;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.logic.Atoms;
import satlab.logic.Parser;
import satlab.logic.Prop;
import satlab.logic.SyntaxError;

/** Reads the formulas that a command line names. */
final class Sources {
    private static final int MAX_BYTES = 128 << 20;

    private Sources() {}

    /** Reads the files and then the arguments, numbering their atoms together. */
    static List<Prop> read(List<Path> files, List<String> texts, Atoms atoms) throws IOException {
        List<Prop> formulas = new ArrayList<>();
        for (Path file : files) {
            boolean piped = file.toString().equals("-");
            try {
                formulas.add(Parser.parse(piped ? standardInput() : Text.read(file, MAX_BYTES), atoms::number));
            } catch (SyntaxError e) {
                throw new BadInput(
                        piped ? "stdin" : file.toString(), e.line(), "column " + e.column() + ": " + e.problem());
            }
        }
        for (String text : texts) {
            try {
                formulas.add(Parser.parse(text, atoms::number));
            } catch (SyntaxError e) {
                String which = files.size() + texts.size() == 1 ? "" : "formula " + (formulas.size() + 1) + ", ";
                String line = e.line() == 1 ? "" : "line " + e.line() + ", ";
                throw new BadInput(which + line + "column " + e.column() + ": " + e.problem());
            }
        }
        return formulas;
    }

    private static String standardInput() throws IOException {
        byte[] bytes = System.in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new BadInput("stdin: larger than the limit of " + MAX_BYTES + " bytes");
        }
        return Text.decode(bytes);
    }
}
