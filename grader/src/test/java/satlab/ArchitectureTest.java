package satlab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;
import satlab.grader.course.Catalogue;
import satlab.testing.Solutions;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("satlab");
    private static final List<String> MODULES = List.of(
            "formula",
            "extended-formula",
            "formats",
            "engine",
            "solver",
            "grader/marking",
            "grader/suites",
            "grader/tools",
            "grader/student",
            "grader/instructor");
    private static final DescribedPredicate<JavaClass> EDITABLE = DescribedPredicate.describe(
            "edited by students",
            type -> Catalogue.file(type.getName().split("\\$")[0]).isPresent());

    private static final DescribedPredicate<JavaClass> FORWARDER = DescribedPredicate.describe(
            "a forwarder",
            type -> MODULES.stream()
                    .anyMatch(module -> Files.exists(Solutions.ROOT.resolve(module + "/src/compat/java/"
                            + type.getName().split("\\$")[0].replace('.', '/') + ".java"))));

    /** A forwarder has to stay in the package in which it was released. */
    @Test
    void packagesHaveNoCycles() {
        slices().matching("satlab.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES.that(DescribedPredicate.not(FORWARDER)));
    }

    @Test
    void everyPublicTypeThatStudentsDoNotReadSaysWhatItPromises() {
        classes()
                .that()
                .arePublic()
                .and()
                .areTopLevelClasses()
                .and()
                .resideOutsideOfPackages(Catalogue.files().stream()
                        .flatMap(file ->
                                Stream.of(file.packageName(), file.suite().replaceFirst("\\.\\w+$", "")))
                        .toArray(String[]::new))
                .should()
                .beAnnotatedWith(API.class)
                .check(CLASSES);
    }

    @Test
    void onlyAReleasedNameSplitsAPackage() {
        assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
                .filteredOn(name -> MODULES.stream()
                                .map(module ->
                                        Solutions.ROOT.resolve(module + "/src/main/java/" + name.replace('.', '/')))
                                .filter(folder -> Files.exists(folder.resolve("package-info.java")))
                                .count()
                        > 1)
                .containsExactly("satlab.grader.report");
    }

    /** A worker loads everything else once, so it could not see a submission's classes. */
    @Test
    void onlyStageSuitesAndToolsUseWhatStudentsEdit() {
        noClasses()
                .that(DescribedPredicate.not(EDITABLE))
                .and()
                .resideOutsideOfPackages("satlab.suites.stage*..", "satlab.tools..")
                .should()
                .dependOnClassesThat(EDITABLE)
                .check(CLASSES);
    }

    @Test
    void toolsShareOnlyTheRefereeWithTheSuites() {
        noClasses()
                .that()
                .resideInAnyPackage("satlab.tools..", "satlab.referee..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("satlab.suites..")
                .check(CLASSES);
    }

    /** Submissions may call any given type, so none may lead to the engine or to a file. */
    @Test
    void givenTypesAreHarmless() {
        noClasses()
                .that()
                .resideInAnyPackage(Catalogue.files().stream()
                        .map(file -> file.packageName())
                        .toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("satlab.cdcl..", "java.nio.file..", "java.net..", "java.lang.reflect..")
                .check(CLASSES);
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        for (String module : MODULES) {
            try (Stream<Path> files = Files.walk(Solutions.ROOT.resolve(module + "/src/main/java"))) {
                files.filter(Files::isRegularFile)
                        .forEach(file -> assertThat(file.resolveSibling("package-info.java"))
                                .exists());
            }
        }
    }
}
