package satlab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WholeSolutionTest {
    private static final String MODEL = """
            package p;
            import a.Needed;
            class C {
                public static int old() { return 1; }
                public static int added() { return helper("}"); }
                private static int helper(String text) { return Needed.ONE; }
                private static int idle() { return 0; }
            }
            """;

    @Test
    void aSolutionBorrowsOnlyWhatItLacks() {
        String own = "package p;\nclass C {\n    public static int old() { return 2 - 1; }\n}\n";

        assertThat(WholeSolution.borrowing("old", MODEL, own)).isEqualTo(own);
        assertThat(WholeSolution.borrowing("added", MODEL, own))
                .contains("return 2 - 1;", "return helper(\"}\"); }", "return Needed.ONE;")
                .containsOnlyOnce("import a.Needed;")
                .doesNotContain("idle");
    }
}
