package satlab.grader.collect;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import satlab.formats.BadInput;
import satlab.formats.Text;
import satlab.grader.collect.Item.Kind;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.source.ExamplesFile;

/** Walks a student's files, folders and archives, and keeps the text that may be Java. */
final class Upload {
    private static final Set<String> IGNORED = Set.of("__MACOSX", "target", "node_modules");

    /**
     * Where the walk is.
     *
     * @param depth how many folders are above, within the innermost archive or else the upload
     * @param archives how many archives are around it
     * @param order that of the {@link Part} being walked
     */
    private record Position(String path, int depth, int archives, long order) {
        Position child(String name) {
            return new Position(path.isEmpty() ? name : path + "/" + name, depth + 1, archives, order);
        }
    }

    private final Limits limits = new Limits();
    private final List<Candidate> candidates = new ArrayList<>();
    private final ExampleCopies examples = new ExampleCopies();
    private final List<String> unread = new ArrayList<>();
    private final Map<FileType, String> passedOver = new EnumMap<>(FileType.class);

    /** By the name before its first dot, in lower case: what may be source in a form that is not read. */
    private final Map<String, Unread> byStem = new LinkedHashMap<>();

    /** The zips that {@code pack} wrote. They wait until it is known whether their checkout is there too. */
    private final List<Pack> packs = new ArrayList<>();

    private record Unread(String path, FileType type) {}

    private record Pack(Item file, ByteBuffer bytes, Position at) {}

    Upload(List<Part> parts) {
        for (Part part : parts) {
            Position top = new Position(part.path(), 0, 0, part.order());
            if (part.item().kind() == Kind.LINK) {
                throw link(part.item().name());
            }
            visit(part.item(), top, true);
        }
        // A pack may hold a pack, so the list can grow.
        for (int i = 0; i < packs.size(); i++) {
            Pack pack = packs.get(i);
            if (!isInCheckout(pack.at())) {
                openPack(pack);
            }
        }
    }

    List<Candidate> candidates() {
        return candidates;
    }

    ExamplesFile examples() {
        return examples.chosen();
    }

    /** Says what might have held code, and could not be read. */
    List<String> unread() {
        return unread;
    }

    /** Says what has a stage file's name and was not read, such as {@code Solver.docx}. */
    Optional<String> unreadNamed(StageFile file) {
        return Optional.ofNullable(byStem.get(file.simpleName().toLowerCase(Locale.ROOT)))
                // An IDE compiles the electives' stubs too.
                .filter(found ->
                        found.type() != FileType.CLASS || Catalogue.coreFiles().contains(file))
                .map(found -> found.path() + " is " + found.type().description());
    }

    /** Says what the upload holds in place of source files. */
    String instead() {
        if (!unread.isEmpty()) {
            return unread.get(0);
        }
        return passedOver.entrySet().stream()
                .findFirst()
                .map(first -> first.getValue() + " is " + first.getKey().description())
                .orElse("");
    }

    static BadInput escape(String where, String entry) {
        return new BadInput(Limits.at(where) + "refused, because the entry " + entry + " points outside the archive");
    }

    private static BadInput link(String path) {
        return new BadInput(path + ": refused, because it is a link to something outside the submission");
    }

    /** {@code alone} says that there is nothing else to mark, so the file is opened whatever its name. */
    private void visit(Item item, Position at, boolean alone) {
        if (at.archives() == 0) {
            limits.entries("", 1);
        }
        try {
            switch (item.kind()) {
                case FOLDER -> visitFolder(item, at, alone);
                case FILE -> visitFile(item, at, alone);
                case LINK -> visitLink(item, at);
                case ESCAPE -> throw escape("", item.name());
                case SPECIAL -> passedOver.putIfAbsent(FileType.OTHER, at.path().isEmpty() ? "it" : at.path());
            }
        } catch (IOException e) {
            unread.add((at.path().isEmpty() ? "it" : at.path()) + " cannot be read: " + Text.reason(e));
        }
    }

    private void visitFolder(Item folder, Position at, boolean alone) throws IOException {
        if (at.depth() > Limits.FOLDER_DEPTH) {
            throw new BadInput("folders are nested deeper than the limit of " + Limits.FOLDER_DEPTH);
        }
        List<Item> children = folder.children();
        boolean checkout = children.stream().anyMatch(child -> child.name().equals("pom.xml"))
                && children.stream().anyMatch(child -> child.name().equals("grader"));
        for (Item child : children) {
            String name = child.name();
            boolean courseOwn = checkout && (name.equals("grader") || name.equals("examples"));
            boolean tests = name.equals("test") && folder.name().equals("src");
            if (child.kind() == Kind.ESCAPE
                    || !(courseOwn || tests || name.startsWith(".") || IGNORED.contains(name))) {
                visit(child, at.child(name), alone && children.size() == 1);
            } else if (name.equals("target")) {
                passedOver.putIfAbsent(FileType.BUILD_FOLDER, at.child(name).path());
            }
        }
    }

    /** A link within the upload is passed over, since the walk reaches its target anyway. */
    private void visitLink(Item link, Position at) throws IOException {
        if (!link.leaves(at.depth())) {
            return;
        }
        FileType type = FileType.ofName(link.name());
        if (type == FileType.JAVA || type.isArchive()) {
            throw link(at.path());
        }
        unread.add(at.path() + " is a link to something outside the submission, and was not followed");
    }

    private void visitFile(Item file, Position at, boolean alone) throws IOException {
        examples.offer(file, at.path(), at.order());
        FileType named = FileType.ofName(file.name());
        FileType type = named;
        if (named.matters() || (alone && named == FileType.OTHER)) {
            type = FileType.ofContent(file.read(FileType.HEAD_BYTES), named == FileType.OTHER ? FileType.TEXT : named);
        }
        if (file.size() == 0 && (named == FileType.JAVA || named.isArchive())) {
            unread.add(at.path() + " is empty");
        } else if (type.isArchive()) {
            visitArchive(file, type, at, alone);
        } else if (type == FileType.JAVA || (type == FileType.TEXT && file.size() <= Limits.SOURCE_BYTES)) {
            byte[] bytes = read(file, at, Limits.SOURCE_BYTES);
            Candidate candidate = new Candidate(at.path(), Text.decode(bytes), at.order(), file.modified());
            if (type == FileType.JAVA || candidate.mayDeclareAny()) {
                limits.source(at.path(), bytes.length);
                candidates.add(candidate);
            } else {
                passedOver.putIfAbsent(FileType.OTHER, at.path());
            }
        } else if (type == FileType.RAR || named == FileType.JAVA) {
            unread.add(at.path() + " is " + type.description());
        } else {
            passedOver.putIfAbsent(type == FileType.TEXT ? FileType.OTHER : type, at.path());
            String name = file.name().toLowerCase(Locale.ROOT);
            if (type != FileType.TEXT && (type != FileType.OTHER || name.contains(".java") || name.endsWith(".md"))) {
                byStem.putIfAbsent(name.replaceFirst("[. (-].*", ""), new Unread(at.path(), type));
            }
        }
    }

    private void visitArchive(Item file, FileType type, Position at, boolean alone) throws IOException {
        if (at.archives() == Limits.ARCHIVE_DEPTH) {
            throw new BadInput(at.path() + ": archives are nested deeper than the limit of " + Limits.ARCHIVE_DEPTH);
        }
        byte[] bytes = read(file, at, Limits.ARCHIVE_BYTES);
        byte[] comment = Collector.PACK_COMMENT.getBytes(US_ASCII);
        int tail = Math.max(0, bytes.length - comment.length);
        if (!alone && type == FileType.ZIP && Arrays.equals(bytes, tail, bytes.length, comment, 0, comment.length)) {
            packs.add(new Pack(file, ByteBuffer.wrap(bytes), at));
        } else {
            open(file, bytes, type, at, alone);
        }
    }

    private boolean isInCheckout(Position pack) {
        return candidates.stream()
                .filter(source -> source.order() == pack.order())
                .anyMatch(source -> Catalogue.files().stream()
                        .map(StageFile::path)
                        .filter(source.path()::endsWith)
                        .map(own -> source.path().substring(0, source.path().length() - own.length()))
                        .anyMatch(pack.path()::startsWith));
    }

    private void openPack(Pack pack) {
        try {
            open(pack.file(), pack.bytes().array(), FileType.ZIP, pack.at(), false);
        } catch (IOException e) {
            unread.add(pack.at().path() + " cannot be read: " + Text.reason(e));
        }
    }

    private void open(Item file, byte[] bytes, FileType type, Position at, boolean alone) throws IOException {
        Item root;
        try {
            root = Archives.open(bytes, type, file, at.path(), limits);
        } catch (IOException e) {
            unread.add(at.path() + " is " + type.description() + " that is damaged, cut short or encrypted");
            return;
        }
        if (root.children().isEmpty()) {
            unread.add(at.path() + " is " + type.description() + " with nothing in it");
        }
        visitFolder(root, new Position(at.path(), 0, at.archives() + 1, at.order()), alone);
    }

    private byte[] read(Item file, Position at, int limit) throws IOException {
        if (file.size() <= limit) {
            // What is inside an archive was counted when that was opened.
            limits.expand(at.path(), at.archives() == 0 ? file.size() : 0);
            byte[] bytes = file.read(limit + 1);
            if (bytes.length <= limit) {
                return bytes;
            }
        }
        throw Limits.tooLarge(at.path(), "larger than", limit);
    }
}
