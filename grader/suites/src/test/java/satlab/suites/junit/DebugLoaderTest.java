package satlab.suites.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vavr.collection.TreeSet;
import java.io.IOException;
import java.io.InputStream;
import java.util.Random;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import satlab.grader.meter.Meter;
import satlab.grader.meter.Stop;
import satlab.grader.verdict.Status;

/** Code behaves under JUnit, with or without a debugger, as it does in marking. */
class DebugLoaderTest {
    @AfterEach
    void forgetTheStop() {
        Meter.allow(0);
    }

    @Test
    void aDebuggerGetsTheMendedSets() throws ReflectiveOperationException {
        Runnable copy = (Runnable) DebugLoader.INSTANCE
                .loadClass(Subtracting.class.getName())
                .getConstructor()
                .newInstance();

        assertThatThrownBy(new Subtracting()::run).isInstanceOf(RuntimeException.class);
        copy.run();
    }

    @Test
    void anExitIsStoppedAtItsLine() throws IOException, ReflectiveOperationException {
        byte[] bytes;
        try (InputStream in = getClass().getResourceAsStream("DebugLoaderTest$Exiting.class")) {
            bytes = Exits.redirected(in.readAllBytes());
        }
        var loader = new ClassLoader(getClass().getClassLoader()) {
            Class<?> define() {
                return defineClass(null, bytes, 0, bytes.length);
            }
        };
        IntConsumer exiting = (IntConsumer) loader.define().getConstructor().newInstance();
        for (int way : new int[] {1, 2, 3}) {
            Meter.allow(0);
            assertThatThrownBy(() -> exiting.accept(way)).isInstanceOfSatisfying(Stop.class, stop -> {
                assertThat(stop.status()).isEqualTo(Status.FORBIDDEN);
                assertThat(stop.place().file()).isEqualTo("DebugLoaderTest.java");
            });
        }
    }

    /** Meets the fault in Vavr's {@code diff}. */
    public static final class Subtracting implements Runnable {
        @Override
        public void run() {
            Random random = new Random(1);
            for (int i = 0; i < 2000; i++) {
                TreeSet<Integer> set = TreeSet.fill(12, () -> random.nextInt(20));
                for (int round = 0; round < 3; round++) {
                    set = set.diff(TreeSet.fill(4, () -> random.nextInt(20))).union(TreeSet.of(random.nextInt(20)));
                }
                set.foldLeft(set, TreeSet::remove);
            }
        }
    }

    /** Tries to end the JVM, with a status that would fail the build. */
    public static final class Exiting implements IntConsumer {
        @Override
        public void accept(int way) {
            IntConsumer exit =
                    way == 1 ? System::exit : way == 2 ? status -> System.exit(status) : Runtime.getRuntime()::halt;
            exit.accept(way);
        }
    }
}
