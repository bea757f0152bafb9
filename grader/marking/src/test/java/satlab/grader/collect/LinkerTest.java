package satlab.grader.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import satlab.grader.source.SourceFile;

/** Each upload must come out as files that javac accepts. */
class LinkerTest {
    private static final String FORMULA = "satlab.formula.Formula";
    private static final String SOLVER = "satlab.solver.Solver";

    @TempDir
    Path temp;

    @Test
    void takesTheHelpersThatAreNamedAndNoOthers() throws IOException {
        assertLinks(
                new Uploads()
                        .with("Formula.java", "package satlab.formula; public class Formula { Sets s; /* Main */ }")
                        .with("Sets.java", "class Sets { int x = maths.one(); }")
                        .with("more/maths.java", "class maths { static int one() { return 1; } }")
                        .with("Main.java", "package satlab.formula; class Main { does not compile }"),
                FORMULA,
                "satlab.formula.Sets",
                "satlab.formula.maths");
    }

    @Test
    void putsAHelperWhereItsImportLooksForIt() throws IOException {
        assertLinks(
                new Uploads()
                        .with(
                                "Formula.java",
                                "package satlab.formula; import static my.tools.A.one; import mine.*;"
                                        + " public class Formula { B b; other.C c; int x = one(); }")
                        .with("A.java", "public class A { public static int one() { return 1; } }")
                        .with("B.java", "package mine; public class B {}")
                        .with("C.java", "package other; public class C {}"),
                FORMULA,
                "my.tools.A",
                "mine.B",
                "other.C");
    }

    @Test
    void keepsTwoHelpersOfOneName() throws IOException {
        assertLinks(
                new Uploads()
                        .with("a/Formula.java", "package satlab.formula; public class Formula { int x = Util.one; }")
                        .with("a/Util.java", "package satlab.formula; class Util { static int one; }")
                        .with("b/Solver.java", "package satlab.solver; public class Solver { int x = new Util().two; }")
                        .with("b/Util.java", "package satlab.solver; class Util { int two; Util() {} }"),
                FORMULA,
                "satlab.formula.Util",
                SOLVER,
                "satlab.solver.Util2");
    }

    @Test
    void aStrangersClassDoesNotShadowAnImportedOne() throws IOException {
        assertLinks(
                new Uploads()
                        .with(
                                "Formula.java",
                                "package satlab.formula; import io.vavr.collection.*;"
                                        + " public class Formula { List<Integer> l = List.of(1); }")
                        .with("week2/List.java", "package week2; public class List {}")
                        .with("week2/Integer.java", "package week2; public class Integer {}"),
                FORMULA);
    }

    @Test
    void aHelperMayBeNamedLikeALaterStagesClass() throws IOException {
        assertLinks(
                new Uploads()
                        .with("Formula.java", "package satlab.formula; class Formula { int x = Result.a + Solver.b; }")
                        .with("Result.java", "package satlab.formula; class Result { static int a; }")
                        .with("one/Solver.java", "package satlab.formula; class Solver { static int b; }")
                        .with("three/Solver.java", "package satlab.solver; public class Solver {}"),
                FORMULA,
                "satlab.formula.Result",
                "satlab.formula.Solver2",
                SOLVER);
    }

    @Test
    void unflattensAProjectInTheDefaultPackage() throws IOException {
        assertLinks(
                new Uploads()
                        .with("Formula.java", "public class Formula { public static Clause c; Util u; }")
                        .with("Solver.java", "public class Solver { Clause c = Formula.c; Step s; Util u; }")
                        .with("Util.java", "class Util { Clause c; }")
                        .with("Clause.java", "public class Clause { edited }"),
                FORMULA,
                "satlab.formula.Util",
                SOLVER,
                "satlab.solver.Util2");
    }

    @Test
    void followsAProjectThatWasMovedUnderAnotherPackage() throws IOException {
        assertLinks(
                new Uploads()
                        .with("Formula.java", "package hw.formula; public class Formula { public static Clause c; }")
                        .with("Clause.java", "package hw.formula; public class Clause { edited }")
                        .with(
                                "Solver.java",
                                "package hw.solver;\nimport static hw.formula.Formula.*;\nimport hw.formula.*;\n"
                                        + "public class Solver { Clause mine = c; hw.formula.Clause other = c; }"),
                FORMULA,
                SOLVER);
    }

    @Test
    void findsASecondClassInAHelpersFile() throws IOException {
        assertLinks(
                new Uploads()
                        .with("Formula.java", "package satlab.formula; public class Formula { Pair p; }")
                        .with("Types.java", "package satlab.formula; record Pair(int a) {} public class Types {}"),
                FORMULA,
                "satlab.formula.Types");
    }

    @Test
    void takesNothingIntoTheGradersOwnPackages() throws IOException {
        Path upload = new Uploads()
                .with("Formula.java", "package satlab.formula; class Formula { satlab.grader.meter.Mine m; Clause c; }")
                .with("Mine.java", "package satlab.grader.meter; public class Mine {}")
                .with("Clause.java", "package satlab.formula; public class Clause {}")
                .in(temp);
        assertThat(Collector.collect(upload).files())
                .extracting(SourceFile::className)
                .containsExactly(FORMULA);
    }

    private void assertLinks(Uploads upload, String... classes) throws IOException {
        List<SourceFile> files =
                Collector.collect(upload.in(temp.resolve("upload"))).files();
        assertThat(files).extracting(SourceFile::className).containsExactly(classes);
        StringWriter errors = new StringWriter();
        List<String> options = List.of("-proc:none", "-d", temp.toString());
        ToolProvider.getSystemJavaCompiler()
                .getTask(
                        errors,
                        null,
                        null,
                        options,
                        null,
                        files.stream().map(LinkerTest::source).toList())
                .call();
        assertThat(errors.toString()).isEmpty();
    }

    private static JavaFileObject source(SourceFile file) {
        return new SimpleJavaFileObject(URI.create("string:///" + file.fileName()), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return file.text();
            }
        };
    }
}
