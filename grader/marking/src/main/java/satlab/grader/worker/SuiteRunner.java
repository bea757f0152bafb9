package satlab.grader.worker;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.discovery.MethodSelector;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import satlab.grader.course.Exercise;
import satlab.grader.meter.Meter;
import satlab.grader.meter.Printed;
import satlab.grader.sandbox.Library;

/** Runs an exercise's JUnit tests, the same ones that Maven and an IDE run. */
final class SuiteRunner {
    private final Launcher launcher = LauncherFactory.create(LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableLauncherSessionListenerAutoRegistration(false)
            .enableLauncherDiscoveryListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .addTestEngines(new JupiterTestEngine())
            .build());

    /** Loads what every run needs, which takes longer than most runs. */
    SuiteRunner(Library library) {
        try {
            library.preload();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
        execute(List.of(DiscoverySelectors.selectMethod(WarmUp.class, "nothing")), new TestExecutionListener() {});
    }

    Outcome run(ClassLoader loader, Exercise exercise, long seed, boolean hidden) {
        MethodSelector open = select(loader, exercise.file().suite(), exercise.name())
                .orElseThrow(() -> new IllegalStateException(exercise.name() + " has no public tests"));
        Optional<MethodSelector> secret =
                hidden ? select(loader, exercise.file().hiddenSuite(), exercise.name()) : Optional.empty();
        System.setProperty("satlab.seed", String.valueOf(seed));
        Printed.capture();
        Meter.allow(0);
        Tally tally = new Tally(exercise.file().suite());
        execute(Stream.concat(Stream.of(open), secret.stream()).toList(), tally);
        return tally.outcome();
    }

    private void execute(List<MethodSelector> methods, TestExecutionListener listener) {
        launcher.execute(
                LauncherDiscoveryRequestBuilder.request()
                        .selectors(methods)
                        .enableImplicitConfigurationParameters(false)
                        .configurationParameter("junit.platform.stacktrace.pruning.enabled", "false")
                        .build(),
                listener);
    }

    private static Optional<MethodSelector> select(ClassLoader loader, String className, String name) {
        try {
            Class<?> suite = loader.loadClass(className);
            return ReflectionSupport.findMethod(suite, name, new Class<?>[0])
                    .map(method -> DiscoverySelectors.selectMethod(suite, method));
        } catch (ClassNotFoundException absent) {
            return Optional.empty();
        }
    }

    /** Takes JUnit along the path that the suites take. */
    static final class WarmUp {
        @TestFactory
        Stream<DynamicTest> nothing() {
            return Stream.of(DynamicTest.dynamicTest("nothing", () -> {}));
        }
    }
}
