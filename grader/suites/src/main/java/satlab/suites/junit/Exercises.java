package satlab.suites.junit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Marks a class whose test factories are exercises. They run in the course's order, and each stops at its first
 * failure. Steps are counted as in marking, which ends an endless loop; under a debugger nothing is counted or timed.
 */
@Inherited
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(ExerciseRunner.class)
@TestMethodOrder(CourseOrder.class)
@API(status = API.Status.MAINTAINED)
public @interface Exercises {}
