package satlab.grader.collect;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** An entry of an archive, or a folder that its entries' paths imply. */
final class ArchiveItem implements Item {
    private static final Pattern ABSOLUTE = Pattern.compile("/|[A-Za-z]:/");
    private static final int LONGEST_LINK = 4096;

    /** Reads an entry's first bytes; a link's content is its target. */
    interface Content {
        byte[] read(int limit) throws IOException;
    }

    private final String name;
    private final Kind kind;
    private final long size;
    private final long modified;
    private final Content content;
    private final Map<String, ArchiveItem> folders = new TreeMap<>();

    // A list, because an archive that was added to can hold one name twice.
    private final List<ArchiveItem> files = new ArrayList<>();

    private ArchiveItem(String name, Kind kind, long size, long modified, Content content) {
        this.name = name;
        this.kind = kind;
        this.size = size;
        this.modified = modified;
        this.content = content;
    }

    static ArchiveItem folder(String name) {
        return new ArchiveItem(name, Kind.FOLDER, 0, 0, limit -> new byte[0]);
    }

    /** Tells whether unpacking an entry of this path could write outside the folder it is unpacked in. */
    static boolean escapes(String path) {
        String slashed = path.replace('\\', '/');
        return !slashed.equals("/")
                && (ABSOLUTE.matcher(slashed).lookingAt() || ("/" + slashed + "/").contains("/../"));
    }

    /**
     * Adds an entry below this folder. One that escapes goes in the top folder that it names, to be refused there.
     *
     * @return how many folders had to be made for it
     */
    int add(String path, Kind entryKind, long entrySize, long entryModified, Content entryContent) {
        String slashed = Normalizer.normalize(path, Normalizer.Form.NFC).replace('\\', '/');
        // Past the limit of depth, the rest of a path stays one name: the walk refuses it before it gets there.
        List<String> steps = Arrays.stream(slashed.split("/", 2 * Limits.FOLDER_DEPTH))
                .filter(step -> !step.isEmpty() && !step.equals("."))
                .toList();
        if (escapes(slashed)) {
            boolean owned = steps.size() > 1 && !escapes(slashed.substring(0, slashed.indexOf('/') + 1) + "x");
            (owned ? subfolder(steps.get(0)) : this)
                    .files.add(new ArchiveItem(slashed, Kind.ESCAPE, 0, 0, entryContent));
            return 0;
        }
        ArchiveItem parent = this;
        int made = 0;
        for (int i = 0; i < steps.size(); i++) {
            if (i < steps.size() - 1 || entryKind == Kind.FOLDER) {
                made += parent.folders.containsKey(steps.get(i)) ? 0 : 1;
                parent = parent.subfolder(steps.get(i));
            } else {
                parent.files.add(new ArchiveItem(steps.get(i), entryKind, entrySize, entryModified, entryContent));
            }
        }
        return made;
    }

    private ArchiveItem subfolder(String step) {
        return folders.computeIfAbsent(step, ArchiveItem::folder);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public long modified() {
        return modified;
    }

    @Override
    public List<Item> children() {
        List<Item> children = new ArrayList<>(folders.values());
        children.addAll(files);
        children.sort(Comparator.comparing(Item::name));
        return children;
    }

    @Override
    public byte[] read(int limit) throws IOException {
        return content.read(limit);
    }

    @Override
    public boolean leaves(int depth) throws IOException {
        String target = new String(read(LONGEST_LINK), UTF_8).replace('\\', '/');
        int level = ABSOLUTE.matcher(target).lookingAt() ? 0 : depth;
        for (String step : target.split("/", -1)) {
            if (level <= 0) {
                return true;
            }
            if (!step.isEmpty() && !step.equals(".")) {
                level += step.equals("..") ? -1 : 1;
            }
        }
        return level <= 0;
    }
}
