package satlab.formats;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Checks on the files that a command is asked to write. */
public final class Outputs {
    private Outputs() {}

    /** What a file is to hold. */
    public interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes text as UTF-8, as {@link #write(Path, Contents)} does. */
    public static void write(Path file, String text) throws IOException {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes beside the file and then renames, so that a failure leaves an earlier file whole. */
    public static void write(Path file, Contents contents) throws IOException {
        Path partial = file.resolveSibling(".satlab-" + ProcessHandle.current().pid() + "-"
                + Thread.currentThread().getId());
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
                contents.writeTo(out);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /**
     * Refuses, before any work is done, an output that cannot be written or that is the input under any name.
     *
     * @param flag the option that named the output, for the message
     * @param output null if the option was not given
     * @param input {@code -} for standard input, or null if there is none
     */
    public static void check(String flag, Path output, Path input) {
        if (output == null) {
            return;
        }
        if (input != null && isSame(output, Input.isStandardInput(input) ? Path.of("/dev/stdin") : input)) {
            throw new BadInput(flag + " " + output + " would overwrite the input; choose another name");
        }
        if (Input.isStandardInput(output) || Files.isDirectory(output)) {
            throw new BadInput(flag + " needs the name of a file, which " + output + " is not");
        }
        Path folder = output.toAbsolutePath().getParent();
        if (!Files.isDirectory(folder)) {
            throw new BadInput(flag + " " + output + ": there is no folder " + folder);
        }
        if (!Files.isWritable(Files.exists(output) ? output : folder)) {
            throw new BadInput(flag + " " + output + ": permission denied");
        }
    }

    private static boolean isSame(Path output, Path input) {
        try {
            return Files.isRegularFile(input) && Files.isSameFile(output, input);
        } catch (IOException e) {
            return false;
        }
    }
}
