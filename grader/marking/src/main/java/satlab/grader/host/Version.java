package satlab.grader.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apiguardian.api.API;

/** Which satlab this is. The build copies the number from {@code revision} in the root POM. */
@API(status = API.Status.MAINTAINED)
public final class Version {
    private Version() {}

    /** Returns a number such as {@code 1.2.0}. */
    public static String number() {
        try (InputStream in = Version.class.getResourceAsStream("/satlab/grader/version.txt")) {
            Objects.requireNonNull(in, "the build left out version.txt");
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
