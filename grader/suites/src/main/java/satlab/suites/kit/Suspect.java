package satlab.suites.kit;

import org.apiguardian.api.API;

/**
 * A named mistake that can be run.
 *
 * @param <I> the input
 * @param check the exercise's check, on code that makes the mistake
 */
@API(status = API.Status.INTERNAL)
public record Suspect<I>(String description, Check<I> check) {}
