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
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.formats.BadInput;

/**
 * Finds the same students in several lists, such as the deadlines of a term. Any address, login or number that two rows
 * share joins them, then an equal name, then a like one. Nobody is twice in one list, so a name that one list has twice
 * joins nothing. Rows that have one name and different keys are neither joined nor taken for two students.
 */
@API(status = API.Status.MAINTAINED)
public final class Join {
    /** A position in one of the lists. */
    public record Place(int list, int row) {}

    /**
     * One student.
     *
     * @param unsure whether somebody else in the result may be the same student
     * @param tie the weakest that holds the places together
     * @param maybe who that somebody is
     */
    public record Same(Identity identity, List<Place> places, boolean unsure, Tie tie, List<Identity> maybe) {
        public Same(Identity identity, List<Place> places, boolean unsure, Tie tie) {
            this(identity, places, unsure, tie, List.of());
        }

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

    /** The instructor's word that two texts, each an address, login, number or name, are one student or are two. */
    public record Ruling(String one, String other, boolean same) {
        private boolean concerns(Identity first, Identity second) {
            return (first.isKnownAs(one) && second.isKnownAs(other))
                    || (first.isKnownAs(other) && second.isKnownAs(one));
        }
    }

    private final List<List<Identity>> lists;
    private final List<Ruling> rulings;

    private Join(List<List<Identity>> lists, List<Ruling> rulings) {
        this.lists = lists;
        this.rulings = rulings;
    }

    /** Returns every student once. Where the lists disagree about a part of an identity, the earliest is kept. */
    public static List<Same> of(List<List<Identity>> lists) {
        return of(lists, List.of());
    }

    /** As {@link #of(List)}, but the rulings come before any evidence. One that names nobody is refused. */
    public static List<Same> of(List<List<Identity>> lists, List<Ruling> rulings) {
        rulings.stream()
                .flatMap(ruling -> Stream.of(ruling.one(), ruling.other()))
                .forEach(text -> check(text, lists));
        return new Join(lists, rulings).all();
    }

    private static void check(String text, List<List<Identity>> lists) {
        long most = lists.stream()
                .mapToLong(
                        list -> list.stream().filter(who -> who.isKnownAs(text)).count())
                .max()
                .orElse(0);
        if (most != 1) {
            throw new BadInput((most == 0 ? "nobody is" : "several students are") + " known as \"" + text
                    + "\"; write an address, login or number that one student has");
        }
    }

    private List<Same> all() {
        List<Same> rows = new ArrayList<>();
        for (int list = 0; list < lists.size(); list++) {
            for (int row = 0; row < lists.get(list).size(); row++) {
                rows.add(new Same(lists.get(list).get(row), new Place(list, row)));
            }
        }
        List<Same> keyed = merge(rows, this::keys, (one, other) -> true, Tie.KEY);
        BiPredicate<Same, Same> compatible = (one, other) -> !one.identity().differsFrom(other.identity());
        List<Same> named = merge(keyed, who -> List.of(Names.givenFirst(who.name())), compatible, Tie.NAME);
        return withDoubts(merge(named, Join::loose, compatible, Tie.LIKE_NAME));
    }

    /** A ruling that two are one is a key that both have. */
    private Collection<String> keys(Identity who) {
        List<String> keys = new ArrayList<>(who.keys());
        rulings.stream()
                .filter(ruling -> ruling.same() && (who.isKnownAs(ruling.one()) || who.isKnownAs(ruling.other())))
                .forEach(ruling -> keys.add(ruling.toString()));
        return keys;
    }

    /** A plain folder's name may be a login or an address. */
    private static Collection<String> loose(Identity identity) {
        Set<String> keys = new HashSet<>(Names.loose(identity.name()));
        identity.handles().forEach(handle -> keys.add(Names.folded(Identity.key(handle))));
        return keys;
    }

    /** Merges each set that the keys connect, if it can be one student. If not, each of it may be the wrong one. */
    private List<Same> merge(
            List<Same> all, Function<Identity, Collection<String>> keys, BiPredicate<Same, Same> compatible, Tie tie) {
        List<List<String>> keysOf = keysOf(all, keys);
        Index<Integer> index =
                new Index<>(IntStream.range(0, all.size()).boxed().toList(), keysOf::get);
        BiPredicate<Same, Same> mayBeOne =
                (one, other) -> !shareList(one, other) && compatible.test(one, other) && !areRuledApart(one, other);
        Set<Integer> seen = new HashSet<>();
        List<Same> merged = new ArrayList<>();
        for (int start = 0; start < all.size(); start++) {
            List<Integer> linked = new ArrayList<>(seen.add(start) ? List.of(start) : List.of());
            for (int next = 0; next < linked.size(); next++) {
                Same one = all.get(linked.get(next));
                index.find(keysOf.get(linked.get(next))).stream()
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
                set.forEach(same -> merged.add(doubted(same, set.stream().filter(other -> !shareList(same, other)))));
            }
        }
        return merged;
    }

    /** Flags the students who were left apart though they have a name in common, or the start of an address. */
    private List<Same> withDoubts(List<Same> all) {
        List<List<String>> keysOf = keysOf(all, Join::loose);
        Index<Integer> index =
                new Index<>(IntStream.range(0, all.size()).boxed().toList(), keysOf::get);
        return IntStream.range(0, all.size())
                .mapToObj(at -> doubted(
                        all.get(at),
                        index.find(keysOf.get(at)).stream()
                                .filter(other -> other != at)
                                .map(all::get)
                                .filter(other -> !areRuledApart(all.get(at), other))
                                .filter(other -> !shareList(all.get(at), other)
                                        || hasNameOf(all.get(at), other)
                                        || hasNameOf(other, all.get(at)))))
                .toList();
    }

    /** A key may pass to somebody else, as a row's number does. Then a student seems to take another's name. */
    private boolean hasNameOf(Same one, Same other) {
        List<String> names =
                rows(one).map(Identity::name).filter(name -> !name.isEmpty()).toList();
        boolean renamed = names.stream().anyMatch(name -> !Names.alike(name, names.get(0)));
        boolean confirmed = rulings.stream().anyMatch(ruling -> ruling.same() && concerns(ruling, one, one));
        return renamed
                && !confirmed
                && one.places().stream()
                        .anyMatch(mine -> other.places().stream()
                                .anyMatch(theirs -> mine.list() != theirs.list()
                                        && Names.alike(
                                                row(mine).name(), row(theirs).name())));
    }

    private List<List<String>> keysOf(List<Same> all, Function<Identity, Collection<String>> keys) {
        return all.stream()
                .map(same -> rows(same)
                        .distinct()
                        .flatMap(who -> keys.apply(who).stream())
                        .distinct()
                        .toList())
                .toList();
    }

    private boolean areRuledApart(Same one, Same other) {
        return rulings.stream().anyMatch(ruling -> !ruling.same() && concerns(ruling, one, other));
    }

    private boolean concerns(Ruling ruling, Same one, Same other) {
        return rows(one).anyMatch(mine -> rows(other).anyMatch(theirs -> ruling.concerns(mine, theirs)));
    }

    private Stream<Identity> rows(Same same) {
        return same.places().stream().map(this::row);
    }

    private Identity row(Place place) {
        return lists.get(place.list()).get(place.row());
    }

    private static Same doubted(Same same, Stream<Same> others) {
        List<Identity> maybe = Stream.concat(same.maybe().stream(), others.map(Same::identity))
                .distinct()
                .toList();
        return new Same(same.identity(), same.places(), !maybe.isEmpty(), same.tie(), maybe);
    }

    private static Same union(List<Same> set, Tie tie) {
        return new Same(
                set.stream().map(Same::identity).reduce(Identity::or).orElseThrow(),
                set.stream().flatMap(same -> same.places().stream()).toList(),
                set.stream().anyMatch(Same::unsure),
                set.stream().map(Same::tie).reduce(tie, BinaryOperator.maxBy(Comparator.naturalOrder())),
                set.stream().flatMap(same -> same.maybe().stream()).distinct().toList());
    }

    private static boolean shareList(Same one, Same other) {
        return one.places().stream()
                .anyMatch(mine -> other.places().stream().anyMatch(theirs -> theirs.list() == mine.list()));
    }
}
