package satlab.grader.classroom.roster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import satlab.grader.classroom.roster.Pairing.Claim;
import satlab.grader.classroom.upload.Digest;
import satlab.grader.classroom.upload.Ids;
import satlab.grader.classroom.upload.Owner;
import satlab.grader.classroom.upload.Platform;
import satlab.grader.classroom.upload.Upload;

/** Makes a class's rows: one for each upload, and with a roster one for each person on it. */
@API(status = API.Status.MAINTAINED)
public final class Entries {
    /** In a roster's column of uploads, the instructor's word that somebody handed in nothing. */
    private static final String NOTHING = "none";

    private static final int BEFORE_HASH = 50;
    private static final int HASH_DIGITS = 6;

    private final Roster roster;
    private final Pairing pairing;
    private final Set<String> taken = new HashSet<>();
    private final Set<Integer> paired = new HashSet<>();
    private final List<Entry> entries = new ArrayList<>();

    /** The rows with no upload's id to go by. Each has, for now, the text that its id is to be made of. */
    private final List<Entry> unnamed = new ArrayList<>();

    private Entries(List<Upload> uploads, Roster roster) {
        this.roster = roster;
        this.pairing = new Pairing(uploads, roster.people());
        uploads.forEach(upload -> taken.add(Names.lower(upload.id())));
    }

    /** Returns the rows in the order of their ids. An upload's id never depends on the roster. */
    public static List<Entry> of(List<Upload> uploads, Roster roster) {
        Entries all = new Entries(uploads, roster);
        uploads.forEach(all::add);
        List<String> ownerless = Stream.concat(all.entries.stream(), all.unnamed.stream())
                .filter(entry -> !entry.sure() || entry.people().stream().noneMatch(Person::enrolled))
                .map(entry -> entry.upload().orElseThrow().id())
                .sorted()
                .toList();
        for (int at = 0; at < roster.people().size(); at++) {
            if (roster.people().get(at).enrolled() && !all.paired.contains(at)) {
                all.addMissing(at, ownerless);
            }
        }
        all.name();
        all.entries.sort(Comparator.comparing(entry -> Names.lower(entry.id())));
        return all.entries;
    }

    /** Adjustments name students by id, so the order of a roster must not decide which namesake has which. */
    private void name() {
        Map<String, Long> uses = unnamed.stream()
                .collect(Collectors.groupingBy(entry -> Names.lower(slug(entry)), Collectors.counting()));
        Set<String> before = new HashSet<>(taken);
        IdentityHashMap<Entry, String> former = new IdentityHashMap<>();
        unnamed.forEach(entry -> former.put(entry, Ids.another(entry.id(), before)));
        unnamed.sort(Comparator.comparing(Entries::slug).thenComparing(Entries::fingerprint));
        for (Entry entry : unnamed) {
            String slug = slug(entry);
            String id = uses.get(Names.lower(slug)) == 1
                    ? slug
                    : slug.substring(0, Math.min(slug.length(), BEFORE_HASH)) + "-" + fingerprint(entry);
            entries.add(new Entry(
                    Ids.another(id, taken),
                    entry.identity(),
                    entry.upload(),
                    entry.owners(),
                    entry.people(),
                    entry.group(),
                    entry.sure(),
                    entry.doubts(),
                    former.get(entry)));
        }
    }

    private static String slug(Entry entry) {
        return Ids.another(entry.id(), new HashSet<>());
    }

    private static String fingerprint(Entry entry) {
        Person person = entry.people().get(0);
        String key = person.identity().keys().stream()
                .findFirst()
                .or(() -> person.seat().map(Person.Seat::number))
                .orElse(person.group());
        return Digest.of(List.of(person.identity().name(), key)).substring(0, HASH_DIGITS);
    }

    private void add(Upload upload) {
        List<Claim> claims = pairing.standing(upload);
        if (claims.isEmpty()) {
            List<String> doubts = new ArrayList<>(upload.doubts());
            if (doubts.isEmpty() && !roster.people().isEmpty()) {
                doubts.add(pairing.whyNot(upload, roster.enrols() ? "roster" : "worksheet"));
            }
            boolean team = !upload.members().contains(upload.owner())
                    || (upload.owner().platform() == Platform.MOODLE
                            && upload.owner().isNamedLikeAGroup());
            entries.add(new Entry(
                    upload.id(),
                    Identity.of(upload.owner()),
                    Optional.of(upload),
                    upload.members(),
                    List.of(),
                    team,
                    doubts.isEmpty(),
                    doubts));
            return;
        }
        boolean group = claims.stream().anyMatch(Claim::isGroups);
        claims.forEach(claim -> paired.addAll(claim.people()));
        if (group && roster.enrols()) {
            // Each member has their own deadline and adjustments, and so their own report.
            claims.forEach(claim -> claim.people().forEach(at -> addMember(claim, at)));
            return;
        }
        List<Integer> people =
                claims.stream().flatMap(claim -> claim.people().stream()).toList();
        Identity named = surely(upload.owner());
        Identity listed = group ? named : roster.people().get(people.get(0)).identity();
        // A worksheet alone changes no name in grades.csv.
        Identity identity = roster.enrols() ? listed.or(named) : named.or(listed);
        entries.add(entry(upload.id(), identity, upload, upload.members(), people, group));
    }

    /** In an ILIAS folder's name, the end of a long name cannot be told from the start of the login. */
    private static Identity surely(Owner owner) {
        Identity named = Identity.of(owner);
        return owner.platform() == Platform.ILIAS && named.login().contains("_")
                ? new Identity(named.name(), named.email(), "", named.number(), named.userId())
                : named;
    }

    private void addMember(Claim claim, int at) {
        Identity identity = roster.people().get(at).identity();
        boolean personal = claim.people().size() == 1 && !claim.owner().login().isEmpty();
        unnamed.add(entry(
                claim.upload().id() + "-" + identity.shown(),
                personal ? identity.or(surely(claim.owner())) : identity,
                claim.upload(),
                List.of(claim.owner()),
                List.of(at),
                true));
    }

    private Entry entry(
            String id, Identity identity, Upload upload, List<Owner> owners, List<Integer> places, boolean group) {
        List<Person> people = places.stream().map(roster.people()::get).toList();
        List<String> doubts = new ArrayList<>();
        places.stream()
                .flatMap(at -> pairing.contenders(at, upload.id()).stream())
                .distinct()
                .forEach(other -> doubts.add("the upload " + other + " may be theirs too"));
        List<Person.Seat> seats =
                people.stream().flatMap(person -> person.seat().stream()).toList();
        if (seats.stream().anyMatch(Person.Seat::draft)) {
            doubts.add("Moodle holds this as a draft, which was never submitted");
        }
        if (seats.stream().anyMatch(Person.Seat::locked)) {
            doubts.add("the grade is locked in Moodle, so the worksheet leaves it as it is");
        }
        if (roster.worksheet().isPresent() && seats.isEmpty()) {
            doubts.add("the worksheet has no row that is surely theirs");
        }
        if (roster.enrols() && people.stream().noneMatch(Person::enrolled)) {
            doubts.add("they are on the worksheet, but not surely on the roster");
        }
        return new Entry(id, identity, Optional.of(upload), owners, people, group, true, doubts);
    }

    /** While an upload has no owner on the roster, it may be that of anybody who seems to have none. */
    private void addMissing(int at, List<String> ownerless) {
        Person person = roster.people().get(at);
        List<String> doubts = new ArrayList<>();
        pairing.contenders(at, "").forEach(id -> doubts.add("the upload " + id + " may be theirs"));
        boolean settled = person.upload().equalsIgnoreCase(NOTHING);
        if (doubts.isEmpty() && !person.upload().isEmpty() && !settled) {
            doubts.add("the roster gives them the upload " + person.upload() + ", and there is none of that name");
        }
        if (doubts.isEmpty() && ownerless.isEmpty() && !person.submitted().isEmpty() && !settled) {
            doubts.add("the sheet says that they handed in on " + person.submitted()
                    + ", but this download has no file of theirs; download it again");
        }
        if (doubts.isEmpty() && !ownerless.isEmpty() && !settled) {
            doubts.add("the upload " + ownerless.get(0) + " has no owner on the roster, and may be theirs; in a"
                    + " column \"upload\" of the roster, write its id beside its owner, or \"" + NOTHING
                    + "\" beside this student");
        }
        Identity identity = person.identity();
        unnamed.add(new Entry(
                identity.shown(),
                identity,
                Optional.empty(),
                List.of(),
                List.of(person),
                false,
                doubts.isEmpty(),
                doubts));
    }
}
