package satlab.suites.kit;

/**
 * A named mistake that can be run.
 *
 * @param <I> the input
 * @param check the exercise's check, on code that makes the mistake
 */
public record Suspect<I>(String description, Check<I> check) {}
