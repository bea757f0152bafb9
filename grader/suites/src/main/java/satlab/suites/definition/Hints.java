package satlab.suites.definition;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;

/**
 * An exercise's hints, on the class that has its name. As an annotation they can be read without loading the class, and
 * {@code skeleton} can leave out those that are not released.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@API(status = API.Status.INTERNAL)
public @interface Hints {
    /** Up to three, from a nudge to the names of the methods to use. */
    String[] value();
}
