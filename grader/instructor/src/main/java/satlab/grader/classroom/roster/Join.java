package satlab.grader.classroom.roster;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds the same students in several lists, such as the deadlines of a term. An address, login or number joins them
 * first, then an equal name, then a like one. Nobody is twice in one list, so a name that one list has twice joins
 * nothing.
 */
public final class Join {
    /** A position in one of the lists. */
    public record Place(int list, int row) {}

    /**
     * One student.
     *
     * @param unsure whether somebody else in the result may be the same student
     * @param tie the weakest that holds the places together
     */
    public record Same(Identity identity, List<Place> places, boolean unsure, Tie tie) {
        /** Makes a student who is in one place. */
        public Same(Identity identity, Place place) {
            this(identity, List.of(place), false, Tie.KEY);
        }
    }

    /** What says that two rows are one student, from the surest down. */
    public enum Tie {
        KEY,
        NAME,
        LIKE_NAME
    }

    private Join() {}

    /** Returns every student once. Where the lists disagree about a part of an identity, the earliest is kept. */
    public static List<Same> of(List<List<Identity>> lists) {
        List<Same> all = new ArrayList<>();
        for (int list = 0; list < lists.size(); list++) {
            for (int row = 0; row < lists.get(list).size(); row++) {
                all.add(new Same(lists.get(list).get(row), new Place(list, row)));
            }
        }
        List<Same> keyed = merge(all, Identity::keys, (one, other) -> true, Tie.KEY);
        BiPredicate<Identity, Identity> compatible = (one, other) -> !one.differsFrom(other);
        List<Same> named = merge(keyed, identity -> List.of(Names.givenFirst(identity.name())), compatible, Tie.NAME);
        return merge(named, Join::loose, compatible, Tie.LIKE_NAME);
    }

    /** A plain folder's name may be a login or an address. */
    private static Collection<String> loose(Identity identity) {
        Set<String> keys = new HashSet<>(Names.loose(identity.name()));
        identity.handles().forEach(handle -> keys.add(Names.folded(handle)));
        return keys;
    }

    /** Merges each set that the keys connect, if it can be one student. If not, each of it may be the wrong one. */
    private static List<Same> merge(
            List<Same> all,
            Function<Identity, Collection<String>> keys,
            BiPredicate<Identity, Identity> compatible,
            Tie tie) {
        Index<Integer> index = new Index<>(
                IntStream.range(0, all.size()).boxed().toList(),
                at -> keys.apply(all.get(at).identity()));
        BiPredicate<Same, Same> mayBeOne =
                (one, other) -> !shareList(one, other) && compatible.test(one.identity(), other.identity());
        Set<Integer> seen = new HashSet<>();
        List<Same> merged = new ArrayList<>();
        for (int start = 0; start < all.size(); start++) {
            List<Integer> linked = new ArrayList<>(seen.add(start) ? List.of(start) : List.of());
            for (int next = 0; next < linked.size(); next++) {
                Same one = all.get(linked.get(next));
                index.find(keys.apply(one.identity())).stream()
                        .filter(other -> !seen.contains(other) && mayBeOne.test(one, all.get(other)))
                        .forEach(other -> {
                            seen.add(other);
                            linked.add(other);
                        });
            }
            List<Same> set = linked.stream().sorted().map(all::get).toList();
            boolean one = set.stream()
                    .allMatch(a -> set.stream().allMatch(b -> a.places().equals(b.places()) || mayBeOne.test(a, b)));
            if (set.size() > 1 && one) {
                merged.add(union(set, tie));
            } else {
                set.forEach(same ->
                        merged.add(new Same(same.identity(), same.places(), same.unsure() || !one, same.tie())));
            }
        }
        return merged;
    }

    private static Same union(List<Same> set, Tie tie) {
        return new Same(
                set.stream().map(Same::identity).reduce(Identity::or).orElseThrow(),
                set.stream().flatMap(same -> same.places().stream()).toList(),
                set.stream().anyMatch(Same::unsure),
                set.stream().map(Same::tie).reduce(tie, BinaryOperator.maxBy(Comparator.naturalOrder())));
    }

    private static boolean shareList(Same one, Same other) {
        return one.places().stream()
                .anyMatch(mine -> other.places().stream().anyMatch(theirs -> theirs.list() == mine.list()));
    }
}
