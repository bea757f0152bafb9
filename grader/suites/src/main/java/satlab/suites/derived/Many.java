package satlab.suites.derived;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import satlab.formula.Clause;
import satlab.suites.contract.Parts;
import satlab.suites.notation.Notation;

/**
 * Collections: sets, lists, maps, clauses and formulas.
 *
 * @param memberType lets a member be copied under other numbers
 * @param key what no two members may share, or null for a list
 * @param make makes the collection of some members
 */
record Many(
        Domain member, Type memberType, UnaryOperator<Object> key, Function<List<Object>, Object> make, String words)
        implements Domain {
    private static final int PARTS_OF_A_MEMBER = 3;

    private record Sized(Object value, int size) {}

    @Override
    public List<Object> ofSize(int size, int top) {
        List<Sized> members = new ArrayList<>();
        for (int each = 1; each < size; each++) {
            for (Object value : member.ofSize(each, top)) {
                members.add(new Sized(value, each));
            }
        }
        List<Object> found = new ArrayList<>();
        choose(new ArrayList<>(), 0, size - 1, members, found);
        return found;
    }

    /** Goes on choosing from a place in the members, which come smallest first, until their sizes add up. */
    private void choose(List<Object> taken, int from, int left, List<Sized> members, List<Object> found) {
        if (left == 0) {
            found.add(make.apply(taken));
        }
        for (int next = from; next < members.size() && members.get(next).size() <= left; next++) {
            taken.add(members.get(next).value());
            if (found.size() < MOST_OF_A_SIZE && isDistinct(taken)) {
                choose(
                        taken,
                        key == null ? 0 : next + 1,
                        left - members.get(next).size(),
                        members,
                        found);
            }
            taken.remove(taken.size() - 1);
        }
    }

    @Override
    public Object draw(Random random, int parts, int top) {
        return of(drawn(random, parts, top));
    }

    private List<Object> drawn(Random random, int parts, int top) {
        List<Object> members = new ArrayList<>();
        for (int left = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(Math.max(1, parts)); left > 0; left--) {
            members.add(member.draw(random, PARTS_OF_A_MEMBER + parts / 8, top));
        }
        return members;
    }

    @Override
    public Object large(Random random, int count) {
        List<Object> tail = drawn(random, 1 + random.nextInt(4), TOP_OF_TAIL);
        List<Object> members = new ArrayList<>();
        int place = random.nextInt(3);
        if (member instanceof Many && random.nextInt(4) == 0) {
            members.add(member.large(random, count));
        } else {
            // Few patterns, so that those of two arguments often meet.
            String pattern = Notation.write(
                    member.draw(random, 2, member instanceof Whole ? 1 : 1 + random.nextInt(TOP_OF_TAIL)));
            boolean repeated = key == null && random.nextInt(3) == 0;
            for (int copy = 1; copy <= count; copy++) {
                int shift = repeated ? 0 : copy * (TOP_OF_TAIL + 1);
                members.add(Notation.read(memberType, Notation.renumber(pattern, number -> number + shift)));
            }
        }
        members.addAll(members.size() * place / 2, tail);
        return of(members);
    }

    @Override
    public List<Object> smaller(Object value) {
        return Parts.lazily(
                Parts.smaller(
                        members(value),
                        one -> member.smaller(one).stream()
                                .filter(less -> less != null)
                                .toList()),
                this::of);
    }

    /** Lists the value without its first member, and without its last. */
    List<Object> shortened(Object value) {
        List<Object> all = members(value);
        return all.isEmpty() ? List.of() : List.of(of(all.subList(1, all.size())), of(all.subList(0, all.size() - 1)));
    }

    @Override
    public boolean admits(Object value) {
        List<Object> members = members(value);
        return isDistinct(members) && members.stream().allMatch(member::admits);
    }

    @Override
    public boolean hasNames() {
        return member.hasNames();
    }

    static List<Object> members(Object value) {
        List<Object> members = new ArrayList<>();
        (value instanceof Clause clause ? clause.literals() : (Iterable<?>) value).forEach(members::add);
        return members;
    }

    private Object of(List<Object> members) {
        Set<Object> keys = new HashSet<>();
        return make.apply(members.stream()
                .filter(one -> key == null || keys.add(key.apply(one)))
                .toList());
    }

    private boolean isDistinct(List<Object> members) {
        return key == null || members.stream().map(key).distinct().count() == members.size();
    }
}
