package satlab.grader.verdict;

import org.junit.jupiter.api.function.Executable;

/** The body of the JUnit test of a documented example. Marking skips it, since the groups hold the same input. */
public record ExampleRun(Executable example) implements Executable {
    @Override
    public void execute() throws Throwable {
        example.execute();
    }
}
