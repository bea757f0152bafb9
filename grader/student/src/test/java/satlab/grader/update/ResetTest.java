package satlab.grader.update;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;

class ResetTest {
    private static final Exercise EXERCISE = Catalogue.exercise("complement");
    private static final String STUB = """
            public static int complement(int literal) {
                    // TODO
                    throw new Todo("complement");
                }""";
    private static final String FILE = """
            package satlab.formula;

            import a.Todo;

            public final class Formula {
                public static boolean isPositive(int literal) {
                    int other = complement(literal);
                    return complement(literal) < 0; // }
                }

                /** Flips it. */
                %s

                /** Mine. */
                private static int complement(int literal, int times) {
                    return literal;
                }
            }
            """;
    private static final String RELEASED = FILE.formatted(STUB);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "public static int complement(int literal) { return -literal; }",
                "public static int complement(int l) {\n        if (l > 0) {\n            return -l;\n    }",
                "public static int complement(int l) {\n        return -l;\n        }\n    }",
                "public static int complement(int l) {\n        return \"{\".length();\n    }",
                "static long complement(long l)\n    {\n        return -l;\n    }",
                "int complement(int l) {\n        return new Object() {\n            public int f() { return 1; }"
                        + "\n        }.f();\n    }"
            })
    void onlyThatMethodChanges(String own) {
        assertThat(Splice.restored(FILE.formatted(own), RELEASED, EXERCISE)).isEqualTo(RELEASED);
    }

    @Test
    void aMethodThatIsMissingComesBackWithItsJavadocAndImports() {
        String own = "package satlab.formula;\n\npublic final class Formula {\n    static int mine;\n}\n";

        assertThat(Splice.restored(own, RELEASED, EXERCISE))
                .contains("import a.Todo;", "static int mine;")
                .endsWith("    /** Flips it. */\n    " + STUB + "\n}\n");
    }

    @Test
    void everyVersionIsKeptAndLineEndsStay(@TempDir Path folder) throws IOException {
        Path file = folder.resolve(EXERCISE.file().path());
        Files.createDirectories(file.getParent());
        for (int attempt = 1; attempt <= 2; attempt++) {
            String own = FILE.formatted("public static int complement(int l) { return " + attempt + "; }")
                    .replace("\n", "\r\n");
            Files.writeString(file, own);

            ResetCommand.reset(EXERCISE, RELEASED, folder, new PrintWriter(Writer.nullWriter()));

            assertThat(Files.readString(file)).isEqualTo(RELEASED.replace("\n", "\r\n"));
            assertThat(Files.readString(folder.resolve(".satlab/backup/before-reset-complement-" + attempt + ".bak")))
                    .isEqualTo(own);
        }
    }
}
