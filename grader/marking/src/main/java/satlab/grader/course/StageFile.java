package satlab.grader.course;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A class that students edit and hand in.
 *
 * @param module the Maven module that holds it
 * @param suite the class of its public tests; the hidden ones have the same name in the subpackage {@code hidden}
 * @param helpers methods that the course asks for by name and leaves to the student to design; they may loop
 */
@API(status = API.Status.STABLE)
public record StageFile(int stage, String module, String className, String suite, List<String> helpers) {
    public String simpleName() {
        return className.substring(className.lastIndexOf('.') + 1);
    }

    public String packageName() {
        return className.substring(0, className.lastIndexOf('.'));
    }

    public String fileName() {
        return simpleName() + ".java";
    }

    /** Returns where it is in a checkout, with {@code /} between folders. */
    public String path() {
        return module + "/src/main/java/" + className.replace('.', '/') + ".java";
    }

    public String hiddenSuite() {
        int dot = suite.lastIndexOf('.');
        return suite.substring(0, dot) + ".hidden" + suite.substring(dot);
    }

    /** Returns a class that fixes the signatures. In the students' version it has no code. */
    public Class<?> template() {
        try {
            return Class.forName(className, false, Templates.LOADER);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the catalogue names a class that does not exist", e);
        }
    }

    /** Returns the public methods that every version of the class has: its exercises and its given methods. */
    public List<Method> api() {
        return Arrays.stream(template().getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                .sorted(Comparator.comparing(Method::getName).thenComparing(Method::toString))
                .toList();
    }
}
