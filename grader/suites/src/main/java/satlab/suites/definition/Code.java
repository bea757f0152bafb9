package satlab.suites.definition;

import org.apiguardian.api.API;
import satlab.grader.course.Exercise;

/** The code that a definition judges: a student's, the model answer, or one fixed answer. */
@FunctionalInterface
@API(status = API.Status.INTERNAL)
public interface Code {
    /**
     * Calls a method of the exercise's class or, if that has none of the name, the exercise of that name. Whatever the
     * method throws comes out as it is. Use it inside {@link satlab.suites.kit.Trial#call}, which counts the steps.
     */
    Object invoke(String method, Object... arguments);

    /**
     * Makes an object of the exercise's class, and returns the code that calls its methods. Without this, each call of
     * a method that is not static goes to a new object.
     */
    default Code instance(Object... arguments) {
        return this;
    }

    /** Returns an exercise's code as a class loader has it. */
    static Code in(ClassLoader loader, Exercise exercise) {
        return new Loaded(loader, exercise.file());
    }

    /** Returns code that always gives one answer. */
    static Code answering(Object answer) {
        return (method, arguments) -> answer;
    }
}
