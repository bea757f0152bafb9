package satlab.grader.classroom.roster;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import satlab.grader.classroom.upload.Enrolment;
import satlab.grader.classroom.upload.Owner;
import satlab.grader.classroom.upload.Platform;

/** Looks an upload's owner up on a roster. What counts as exact depends on what its platform does to a name. */
final class Directory implements Enrolment {
    /** How a match was made, from the surest down. */
    enum Evidence {
        BY_HAND,
        NUMBER,
        EXACT,
        LOOSE
    }

    /** One person, or a group, by positions on the roster. */
    record Target(List<Integer> people, boolean group) {}

    /** Everybody that the surest evidence points at. More than one target is a doubt. */
    record Match(Evidence evidence, List<Target> targets) {}

    private final List<Person> people;
    private final Index<Integer> byUpload;
    private final Index<Integer> bySeat;
    private final Index<Integer> byUserId;
    private final Index<Integer> byLogin;
    private final Index<Integer> byGithub;
    private final Index<Integer> byHandle;
    private final Index<Integer> byLooseHandle;
    private final Index<Integer> byMoodleName;
    private final Index<Integer> byLooseName;
    private final Index<Integer> byGroup;
    private final Index<Integer> byLooseGroup;

    Directory(List<Person> people) {
        this.people = people;
        byUpload = index(person -> List.of(person.upload()));
        bySeat = index(person -> person.seat().stream().map(Person.Seat::number).toList());
        byUserId = index(person -> List.of(person.identity().userId()));
        byLogin = index(person -> Stream.of(
                        person.identity().login(),
                        person.identity().number(),
                        person.identity().login().isEmpty()
                                ? person.identity().email().replaceFirst("@.*", "")
                                : "")
                .map(Identity::key)
                .toList());
        byGithub = index(person -> List.of(Names.lower(person.github())));
        byHandle = index(person -> person.identity().handles());
        byLooseHandle = index(person ->
                person.identity().handles().stream().map(Directory::looseHandle).toList());
        byMoodleName = index(person ->
                List.of(Names.inMoodleFile(Names.givenFirst(person.identity().name()))));
        byLooseName = index(person -> Names.loose(person.identity().name()));
        byGroup = index(person -> List.of(Names.inMoodleFile(person.group())));
        byLooseGroup = index(person -> List.of(Names.folded(person.group())));
    }

    private Index<Integer> index(Function<Person, Collection<String>> keys) {
        return new Index<>(IntStream.range(0, people.size()).boxed().toList(), at -> keys.apply(people.get(at)));
    }

    private static String looseHandle(String text) {
        return Names.folded(Identity.key(text));
    }

    @Override
    public Fit fit(Owner reading) {
        List<Integer> found = reading.login().isEmpty()
                ? byUserId.find(Identity.of(reading).userId())
                : byLogin.find(Identity.key(reading.login()));
        boolean named = found.stream()
                .map(people::get)
                .anyMatch(
                        person -> Names.alike(reading.name(), person.identity().name())
                                || Names.alike(reading.name(), person.group()));
        return found.isEmpty() ? Fit.NONE : named ? Fit.ALSO_NAME : Fit.NUMBER_OR_LOGIN;
    }

    /** {@code id} is that of the owner's upload. */
    Match find(Owner owner, String id) {
        List<Supplier<Match>> steps = List.of(
                () -> byHand(owner, id),
                () -> owner.platform() == Platform.MOODLE ? byParticipant(owner) : byUserId(owner),
                () -> match(Evidence.EXACT, exactly(owner, id), groups(owner, byGroup, Names::inMoodleFile)),
                () -> match(Evidence.LOOSE, loosely(owner), groups(owner, byLooseGroup, Names::folded)));
        return steps.stream()
                .map(Supplier::get)
                .filter(match -> !match.targets().isEmpty())
                .findFirst()
                .orElse(match(Evidence.LOOSE, List.of(), List.of()));
    }

    /** Finds a login that was cut out of a longer name. A bare number there may be anything. */
    Match findLogin(String login) {
        if (!byGithub.find(Names.lower(login)).isEmpty()) {
            return match(Evidence.LOOSE, byGithub.find(Names.lower(login)), List.of());
        }
        return match(Evidence.LOOSE, login.matches("\\d*") ? List.of() : byLogin.find(Identity.key(login)), List.of());
    }

    private Match byHand(Owner owner, String id) {
        List<Integer> found = byUpload.find(id).isEmpty() ? byUpload.find(owner.name()) : byUpload.find(id);
        List<Target> targets = found.isEmpty() ? List.of() : List.of(new Target(found, found.size() > 1));
        return new Match(Evidence.BY_HAND, targets);
    }

    /** A group's number is not a participant's, though it may equal one. So the name must confirm the number. */
    private Match byParticipant(Owner owner) {
        boolean group = !byGroup.find(Names.inMoodleFile(owner.name())).isEmpty();
        List<Integer> named = byMoodleName.find(Names.inMoodleFile(owner.name()));
        List<Integer> found = bySeat.find(owner.number()).stream()
                .filter(at -> named.contains(at)
                        || (!group
                                && named.isEmpty()
                                && (Names.agrees(owner.name(), name(at))
                                        || (isNameless(at) && !owner.isNamedLikeAGroup())
                                        // Under anonymous marking the name is the identifier's word.
                                        || Names.alike(
                                                owner.name(),
                                                people.get(at)
                                                        .seat()
                                                        .orElseThrow()
                                                        .word()))))
                .toList();
        return match(Evidence.NUMBER, found, List.of());
    }

    private boolean isNameless(int at) {
        return name(at).isEmpty() && people.get(at).group().isEmpty();
    }

    /** Canvas names a group's upload after the group, and numbers it after one member. */
    private Match byUserId(Owner owner) {
        List<Integer> found = byUserId.find(Identity.of(owner).userId());
        List<Target> groups = found.stream()
                .map(at -> people.get(at).group())
                .filter(group -> Names.alike(owner.name(), group))
                .map(this::group)
                .toList();
        if (!groups.isEmpty()) {
            return new Match(Evidence.NUMBER, groups);
        }
        List<Integer> named = byLooseName.find(Names.loose(owner.name()));
        boolean conflict = !found.isEmpty() && !named.isEmpty() && !named.containsAll(found);
        List<Integer> all = Stream.concat(found.stream(), conflict ? named.stream() : Stream.empty())
                .toList();
        return match(Evidence.NUMBER, all, List.of());
    }

    private List<Integer> exactly(Owner owner, String id) {
        String name = Names.exact(owner.name());
        return available(
                owner,
                switch (owner.platform()) {
                    case PLAIN ->
                        Stream.concat(byHandle.find(name).stream(), byGithub.find(Names.lower(name)).stream())
                                .distinct()
                                .toList();
                    case MOODLE -> byMoodleName.find(Names.inMoodleFile(name));
                    // Canvas leaves too little of a name, but an earlier grades.csv may be the roster.
                    case CANVAS -> byHandle.find(id);
                    case BLACKBOARD -> byLogin.find(Identity.key(name));
                    case BRIGHTSPACE -> brightspace(name);
                    case ILIAS -> ilias(owner);
                });
    }

    /** A site may put a username or a student number beside the name. */
    private List<Integer> brightspace(String name) {
        List<Integer> keyed = byLogin
                .find(Stream.of(name.split(" ", -1)).map(Identity::key).toList())
                .stream()
                .filter(at -> name(at).isEmpty() || Names.agrees(name, name(at)))
                .filter(at -> Names.words(name).size() > Names.words(name(at)).size())
                .toList();
        return keyed.isEmpty() ? byHandle.find(List.of(name.split(" - ", -1))) : keyed;
    }

    /** A name of several words may spill into what looks like the login. */
    private List<Integer> ilias(Owner owner) {
        List<String> ends = new ArrayList<>(List.of(Names.lower(owner.login())));
        for (int at = owner.login().indexOf('_'); at >= 0; at = owner.login().indexOf('_', at + 1)) {
            ends.add(Names.lower(owner.login().substring(at + 1)));
        }
        List<Integer> whole = byLogin.find(Identity.key(owner.login()));
        return whole.isEmpty()
                ? byLogin.find(ends).stream()
                        .filter(at -> Names.agrees(owner.name() + " " + owner.login(), name(at)))
                        .toList()
                : whole;
    }

    private List<Integer> loosely(Owner owner) {
        boolean login = owner.platform() == Platform.PLAIN || owner.platform() == Platform.BLACKBOARD;
        return available(
                owner,
                Stream.concat(
                                byLooseName.find(Names.loose(owner.name())).stream(),
                                login ? byLooseHandle.find(looseHandle(owner.name())).stream() : Stream.empty())
                        .distinct()
                        .toList());
    }

    /** Leaves out whoever has another number or login than the owner: they are a namesake. */
    private List<Integer> available(Owner owner, List<Integer> found) {
        Identity claimed = Identity.of(owner);
        return found.stream()
                .filter(at -> owner.platform() != Platform.MOODLE
                        || people.get(at).seat().isEmpty())
                .filter(at -> {
                    Identity listed = people.get(at).identity();
                    boolean otherUser = !claimed.userId().isEmpty()
                            && !listed.on(owner.platform()).isEmpty();
                    boolean otherLogin = !claimed.login().isEmpty()
                            && !listed.login().isEmpty()
                            && !("_" + Identity.key(claimed.login())).endsWith("_" + Identity.key(listed.login()));
                    return !otherUser && !otherLogin;
                })
                .toList();
    }

    private List<Target> groups(Owner owner, Index<Integer> index, Function<String, String> spelling) {
        boolean mayBeGroup = owner.platform() == Platform.MOODLE
                || owner.platform() == Platform.PLAIN
                || owner.platform() == Platform.BRIGHTSPACE;
        return index.find(mayBeGroup ? spelling.apply(owner.name()) : "").stream()
                .map(at -> people.get(at).group())
                .distinct()
                .map(this::group)
                .toList();
    }

    private Target group(String name) {
        return new Target(
                byGroup.find(Names.inMoodleFile(name)).stream()
                        .filter(at -> people.get(at).group().equals(name))
                        .toList(),
                true);
    }

    private static Match match(Evidence evidence, List<Integer> found, List<Target> groups) {
        return new Match(
                evidence,
                Stream.concat(found.stream().map(at -> new Target(List.of(at), false)), groups.stream())
                        .toList());
    }

    private String name(int at) {
        return people.get(at).identity().name();
    }
}
