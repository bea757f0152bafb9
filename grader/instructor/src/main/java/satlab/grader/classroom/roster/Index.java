package satlab.grader.classroom.roster;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apiguardian.api.API;

/** Finds things by texts that several of them may share. Nothing is found by an empty text. */
@API(status = API.Status.MAINTAINED)
public final class Index<T> {
    private final Map<String, Set<T>> byKey = new HashMap<>();

    public Index(Collection<T> things, Function<T, Collection<String>> keys) {
        for (T thing : things) {
            keys.apply(thing).stream()
                    .filter(key -> !key.isEmpty())
                    .forEach(key -> byKey.computeIfAbsent(key, unused -> new LinkedHashSet<>())
                            .add(thing));
        }
    }

    public List<T> find(String key) {
        return List.copyOf(byKey.getOrDefault(key, Set.of()));
    }

    /** Returns whatever has any of the keys, each once. */
    public List<T> find(Collection<String> keys) {
        return keys.stream()
                .sorted()
                .flatMap(key -> find(key).stream())
                .distinct()
                .toList();
    }
}
