package satlab.suites.definition;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;

/** Calls a loader's stage classes by the signatures of their templates, so that a student's overload is never taken. */
final class Loaded implements Code {
    private final ClassLoader loader;
    private final StageFile file;
    private final Map<String, Method> methods;
    private final Object receiver;

    Loaded(ClassLoader loader, StageFile file) {
        this(loader, file, new HashMap<>(), null);
    }

    private Loaded(ClassLoader loader, StageFile file, Map<String, Method> methods, Object receiver) {
        this.loader = loader;
        this.file = file;
        this.methods = methods;
        this.receiver = receiver;
    }

    @Override
    public Object invoke(String name, Object... arguments) {
        try {
            Method method = methods.get(name);
            if (method == null || method.getParameterCount() != arguments.length) {
                method = find(name, arguments.length);
                methods.put(name, method);
            }
            boolean fresh = receiver == null && !Modifier.isStatic(method.getModifiers());
            return method.invoke(
                    fresh ? method.getDeclaringClass().getConstructor().newInstance() : receiver, arguments);
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
    }

    @Override
    public Code instance(Object... arguments) {
        try {
            // The templates in the students' jar have no constructors.
            if (arguments.length == 0) {
                Object made =
                        loader.loadClass(file.className()).getConstructor().newInstance();
                return new Loaded(loader, file, methods, made);
            }
            for (Constructor<?> template : file.template().getConstructors()) {
                if (template.getParameterCount() == arguments.length) {
                    Constructor<?> constructor =
                            loader.loadClass(file.className()).getConstructor(here(template.getParameterTypes()));
                    return new Loaded(loader, file, methods, constructor.newInstance(arguments));
                }
            }
            throw new NoSuchMethodException("no constructor of " + file.simpleName() + " takes " + arguments.length);
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
    }

    static Optional<Method> template(StageFile file, String name, int parameters) {
        for (Method method : file.api()) {
            if (method.getName().equals(name) && (parameters < 0 || method.getParameterCount() == parameters)) {
                return Optional.of(method);
            }
        }
        return Optional.empty();
    }

    private Method find(String name, int parameters) throws ReflectiveOperationException {
        StageFile owner = template(file, name, parameters).isPresent()
                ? file
                : Catalogue.exercise(name).file();
        Method template = template(owner, name, parameters).orElseThrow(() -> new NoSuchMethodException(name));
        Class<?>[] types = here(template.getParameterTypes());
        // A student's method with another return type stands beside the course's, and getMethod may take either.
        for (Method method : loader.loadClass(owner.className()).getMethods()) {
            if (method.getName().equals(name)
                    && Arrays.equals(method.getParameterTypes(), types)
                    && method.getReturnType()
                            .getName()
                            .equals(template.getReturnType().getName())) {
                return method;
            }
        }
        throw new NoSuchMethodException(name);
    }

    private Class<?>[] here(Class<?>[] types) throws ClassNotFoundException {
        for (int i = 0; i < types.length; i++) {
            types[i] = types[i].isPrimitive() ? types[i] : Class.forName(types[i].getName(), false, loader);
        }
        return types;
    }

    private static RuntimeException unwrapped(ReflectiveOperationException e) {
        return e instanceof InvocationTargetException
                ? Loaded.<RuntimeException>thrown(e.getCause())
                : new IllegalStateException("a stage class does not match its template", e);
    }

    /** Throws even a checked exception as it is, as a direct call would. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <T extends Throwable> T thrown(Throwable cause) throws T {
        throw (T) cause;
    }
}
