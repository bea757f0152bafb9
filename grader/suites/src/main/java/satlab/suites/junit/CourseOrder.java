package satlab.suites.junit;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.MethodOrdererContext;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;

/** Runs the exercises in the order in which students write them. */
final class CourseOrder implements MethodOrderer {
    @Override
    public void orderMethods(MethodOrdererContext context) {
        List<String> names = Catalogue.exercises().stream().map(Exercise::name).toList();
        context.getMethodDescriptors()
                .sort(Comparator.comparingInt(
                        descriptor -> names.indexOf(descriptor.getMethod().getName())));
    }
}
