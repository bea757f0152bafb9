package satlab.grader.classroom.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import satlab.grader.classroom.roster.Directory.Match;
import satlab.grader.classroom.roster.Directory.Target;
import satlab.grader.classroom.upload.Owner;
import satlab.grader.classroom.upload.Platform;
import satlab.grader.classroom.upload.Upload;

/**
 * Gives each person at most one upload. A claim stands if it points at one person or group, and every other claim on
 * them rests on weaker evidence. The order of the uploads decides nothing.
 */
final class Pairing {
    private static final int LISTED = 3;

    /** One owner of an upload, and whom they may be. */
    record Claim(Upload upload, Owner owner, Match match) {
        List<Integer> people() {
            return match.targets().stream()
                    .flatMap(target -> target.people().stream())
                    .distinct()
                    .toList();
        }

        boolean isGroups() {
            return upload.members().size() > 1 || match.targets().stream().anyMatch(Target::group);
        }
    }

    private final List<Person> people;
    private final Map<String, List<Claim>> byUpload = new HashMap<>();
    private final Map<Integer, List<Claim>> byPerson = new HashMap<>();

    Pairing(List<Upload> uploads, List<Person> people) {
        this.people = people;
        Directory directory = new Directory(people);
        String prefix = sharedPrefix(uploads);
        for (Upload upload : uploads) {
            for (Owner owner : upload.members()) {
                Match match = directory.find(owner, upload.id());
                if (match.targets().isEmpty() && owner.platform() == Platform.PLAIN && !prefix.isEmpty()) {
                    match = directory.findLogin(owner.name().substring(prefix.length()));
                }
                Claim claim = new Claim(upload, owner, match);
                byUpload.computeIfAbsent(upload.id(), unused -> new ArrayList<>())
                        .add(claim);
                claim.people()
                        .forEach(at -> byPerson.computeIfAbsent(at, unused -> new ArrayList<>())
                                .add(claim));
            }
        }
    }

    /** Clones of repositories are named like {@code course-lab1-LOGIN}. */
    private static String sharedPrefix(List<Upload> uploads) {
        List<String> names = uploads.stream()
                .filter(upload -> upload.owner().platform() == Platform.PLAIN)
                .map(Upload::name)
                .toList();
        String prefix = names.size() < 2 ? "" : names.get(0);
        for (String name : names) {
            while (!prefix.isEmpty()
                    && !(name.startsWith(prefix) && "-_".indexOf(prefix.charAt(prefix.length() - 1)) >= 0)) {
                prefix = prefix.substring(0, prefix.length() - 1);
            }
        }
        return prefix;
    }

    /** Returns the claims of an upload that stand. */
    List<Claim> standing(Upload upload) {
        return byUpload.get(upload.id()).stream().filter(this::stands).toList();
    }

    private boolean stands(Claim claim) {
        boolean byHand = claim.match().evidence() == Directory.Evidence.BY_HAND;
        return (byHand || claim.upload().doubts().isEmpty())
                && claim.match().targets().size() == 1
                && claim.people().stream()
                        .flatMap(at -> rivals(at, claim.upload()).stream())
                        .allMatch(rival ->
                                rival.match().evidence().compareTo(claim.match().evidence()) > 0);
    }

    /** Returns the uploads that may be this person's, apart from {@code own}. */
    List<String> contenders(int person, String own) {
        return byPerson.getOrDefault(person, List.of()).stream()
                .map(claim -> claim.upload().id())
                .filter(id -> !id.equals(own))
                .distinct()
                .toList();
    }

    /** Says why none of an upload's claims stands. */
    String whyNot(Upload upload, String sheet) {
        List<Integer> candidates = byUpload.get(upload.id()).stream()
                .flatMap(claim -> claim.people().stream())
                .toList();
        if (candidates.isEmpty()) {
            return "nobody on the " + sheet + " is surely " + upload.name();
        }
        String names = candidates.stream()
                .limit(LISTED)
                .map(at -> people.get(at).identity())
                .map(Identity::described)
                .collect(Collectors.joining(" or "));
        String others = candidates.stream()
                .flatMap(at -> contenders(at, upload.id()).stream())
                .distinct()
                .limit(LISTED)
                .collect(Collectors.joining(" and "));
        return "it may belong to " + names + (others.isEmpty() ? "" : ", and so may " + others)
                + "; to settle it, write " + upload.id() + " in a column \"upload\" of the " + sheet;
    }

    private List<Claim> rivals(int person, Upload upload) {
        return byPerson.get(person).stream()
                .filter(other -> !other.upload().id().equals(upload.id()))
                .toList();
    }
}
