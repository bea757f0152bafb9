package satlab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class TimedRunTest {
    @Test
    void keepsTheExitCodeAndBothStreams() throws IOException {
        TimedRun run = TimedRun.of(List.of("sh", "-c", "cat; echo out; echo err >&2; exit 7"), Duration.ofMinutes(1));
        assertThat(run.capped()).isFalse();
        assertThat(run.exitCode()).isEqualTo(7);
        assertThat(run.output()).isEqualTo("out\nerr\n");
    }

    @Test
    void theCapEndsARunWhoseMemoryWasSampled() throws IOException {
        TimedRun run = TimedRun.of(List.of("sh", "-c", "sleep 600; echo late"), Duration.ofMillis(500));
        assertThat(run.capped()).isTrue();
        assertThat(run.output()).isEmpty();
        assertThat(run.peakBytes()).isPositive();
    }
}
