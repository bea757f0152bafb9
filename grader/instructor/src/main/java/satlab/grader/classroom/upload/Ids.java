package satlab.grader.classroom.upload;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Gives each student an ASCII id that is a safe file name and URL on any system, and unique in any letter case. */
@API(status = API.Status.MAINTAINED)
public final class Ids {
    private static final int LONGEST = 60;
    private static final int HASH_DIGITS = 6;
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    // The common letters that Unicode does not split into a base and an accent.
    private static final String STROKED = "łŁøØđĐıßæÆ";
    private static final String UNSTROKED = "lLoOdDisaA";

    private Ids() {}

    /** An id depends on the rest of the class only when two would clash; both then get a hash of the name. */
    static Map<Owner, String> assign(Collection<Owner> owners) {
        Map<String, Long> uses =
                owners.stream().collect(Collectors.groupingBy(owner -> lower(preferred(owner)), Collectors.counting()));
        Set<String> taken = new HashSet<>(uses.keySet());
        Map<Owner, String> ids = new HashMap<>();
        for (Owner owner :
                owners.stream().sorted(Comparator.comparing(Owner::toString)).toList()) {
            String id = preferred(owner);
            if (uses.get(lower(id)) > 1) {
                do {
                    id += "-" + hash(owner);
                } while (!taken.add(lower(id)));
            }
            ids.put(owner, id);
        }
        return ids;
    }

    /** Returns an id for somebody with no upload of their own, and adds it to {@code taken}, which is in lower case. */
    public static String another(String name, Set<String> taken) {
        String preferred = preferred(new Owner(Platform.PLAIN, name, ""));
        String id = preferred;
        for (int copy = 2; !taken.add(lower(id)); copy++) {
            id = preferred + "_" + copy;
        }
        return id;
    }

    /** Removes the accents of Latin, Greek and Cyrillic letters. The marks of other scripts are letters' parts. */
    public static String plain(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("[\\u0300-\\u036F]", "");
        for (int i = 0; i < STROKED.length(); i++) {
            plain = plain.replace(STROKED.charAt(i), UNSTROKED.charAt(i));
        }
        return plain;
    }

    private static String preferred(Owner owner) {
        String slug = slug(owner.name());
        if (owner.platform() == Platform.ILIAS && !owner.number().isEmpty()) {
            // The folder's own name.
            slug = slug(owner.name().replaceFirst(" (?=[^ ]*$)", "_") + "_" + owner.login()) + "_" + owner.number();
        } else if (!owner.number().isEmpty()) {
            slug = slug.isEmpty() ? slug(owner.number()) : slug + "-" + slug(owner.number());
        } else if (slug.isEmpty()) {
            slug = "student-" + hash(owner);
        }
        return DEVICE.matcher(slug).matches() ? "student-" + slug : slug;
    }

    private static String slug(String text) {
        String slug = plain(text).replaceAll("[^A-Za-z0-9_.-]+|\\.{2,}", "-").replaceAll("^[.-]+", "");
        return slug.substring(0, Math.min(slug.length(), LONGEST)).replaceAll("[.-]+$", "");
    }

    private static String hash(Owner owner) {
        return Digest.of(List.of(owner.platform().name(), owner.name(), owner.number()))
                .substring(0, HASH_DIGITS);
    }

    private static String lower(String id) {
        return id.toLowerCase(Locale.ROOT);
    }
}
