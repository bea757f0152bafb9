package satlab.bench;

import java.nio.file.Path;
import java.util.Optional;

/** A formula to solve, with its answer if that is known. */
record Instance(Path file, Optional<Claim> expected) {
    String name() {
        return file.getFileName().toString();
    }
}
