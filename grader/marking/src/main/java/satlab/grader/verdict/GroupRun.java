package satlab.grader.verdict;

import org.apiguardian.api.API;
import org.junit.jupiter.api.function.Executable;

/** The body of the JUnit test of a group of cases. It tells the grader what the group is called and worth. */
@API(status = API.Status.MAINTAINED)
public record GroupRun(String name, int weight, Executable cases) implements Executable {
    @Override
    public void execute() throws Throwable {
        cases.execute();
    }
}
