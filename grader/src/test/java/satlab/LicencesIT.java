package satlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.testing.Solutions;

class LicencesIT {
    @ParameterizedTest
    @ValueSource(strings = {"grader/target/satlab.jar", "grader/student/target/students.jar"})
    void aJarNamesEveryLibraryInIt(String path) throws IOException {
        try (ZipFile jar = new ZipFile(Solutions.ROOT.resolve(path).toFile())) {
            String notices = new String(
                    jar.getInputStream(jar.getEntry("META-INF/licenses/README.txt"))
                            .readAllBytes(),
                    UTF_8);
            List<String> named = notices.lines()
                    .map(line -> line.split(" {2,}"))
                    .filter(columns -> columns.length == 3)
                    .map(columns -> columns[1].replace('.', '/'))
                    .toList();
            List<String> entries = jar.stream().map(ZipEntry::getName).toList();

            assertThat(entries)
                    .filteredOn(name -> name.endsWith(".class") && !name.startsWith("satlab/"))
                    .isNotEmpty()
                    .allMatch(name -> named.stream().anyMatch(name::startsWith));
            assertThat(entries).anyMatch(name -> name.matches("META-INF/licenses/commons-compress.*NOTICE.txt"));
        }
    }
}
