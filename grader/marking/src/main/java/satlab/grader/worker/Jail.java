package satlab.grader.worker;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import satlab.formats.BadInput;

/** Whether one grader's workers run in bubblewrap, and what happens when they cannot. */
final class Jail {
    private final boolean required;
    private final Consumer<String> warnings;
    private Optional<Path> program;

    Jail(Optional<Path> program, boolean required, Consumer<String> warnings) {
        this.program = program;
        this.required = required;
        this.warnings = warnings;
        if (required && program.isEmpty()) {
            throw new BadInput("bubblewrap is required, but bwrap is not installed or SATLAB_BUBBLEWRAP is off");
        }
    }

    boolean required() {
        return required;
    }

    Optional<Path> program() {
        return program;
    }

    /** Gives bubblewrap up, unless it is required. */
    void failed(String complaint) {
        if (required) {
            throw new BadInput("bubblewrap is required, but does not start: " + complaint);
        }
        program = Optional.empty();
        warnings.accept("bubblewrap does not start, so marking goes on without it: " + complaint);
    }
}
