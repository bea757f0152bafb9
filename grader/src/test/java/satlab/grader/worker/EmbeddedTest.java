package satlab.grader.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedTest {
    @Test
    void aWorkerGetsTheClassPathOfTheLoaderThatHoldsTheGrader(@TempDir Path folder) throws IOException {
        Path jar = folder.resolve("a folder").resolve("satlab.jar");
        URL[] urls = {jar.toUri().toURL()};

        try (URLClassLoader maven = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader())) {
            assertThat(WorkerCommand.classPath(maven)).containsExactly(jar.toString());
        }
    }
}
