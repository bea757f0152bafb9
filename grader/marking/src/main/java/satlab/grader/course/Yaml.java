package satlab.grader.course;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;
import satlab.formats.BadInput;
import satlab.formats.Text;

/** A YAML value that knows its file, its line and its key, so that every complaint can name them. */
record Yaml(String file, int line, String key, Node node) {
    static Yaml parse(String file, String text) {
        try {
            LoaderOptions options = new LoaderOptions();
            // Text pasted from a web page is indented with spaces that YAML takes for letters.
            ParserImpl parser = new ParserImpl(new StreamReader(text.replace('\u00A0', ' ')), options);
            Node root = new Composer(parser, new Resolver(), options).getSingleNode();
            if (root == null) {
                throw new BadInput(file, 1, "the file is empty");
            }
            return new Yaml(file, 1, "the file", root);
        } catch (MarkedYAMLException e) {
            throw new BadInput(file, e.getProblemMark().getLine() + 1L, "not valid YAML: " + e.getProblem());
        } catch (YAMLException e) {
            throw new BadInput(file + ": not valid YAML: " + e.getMessage());
        }
    }

    /** Reads a file that is packaged beside this class. */
    static Optional<Yaml> resource(String name) {
        try (InputStream in = Yaml.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(parse(name, Text.decode(in.readAllBytes())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    BadInput fault(String problem) {
        return new BadInput(file, line, problem);
    }

    Map<String, Yaml> entries() {
        if (!(node instanceof MappingNode mapping)) {
            throw fault(key + " must hold \"name: value\" entries"
                    + (node instanceof ScalarNode && key.matches("[a-z]\\w*")
                            ? ", as in " + key + ": {name: value}"
                            : ""));
        }
        Map<String, Yaml> entries = new LinkedHashMap<>();
        for (NodeTuple tuple : mapping.getValue()) {
            Yaml name = child("a name", tuple.getKeyNode());
            if (entries.put(name.text(), new Yaml(file, name.line, name.text(), tuple.getValueNode())) != null) {
                throw name.fault(name.text() + " is given twice");
            }
        }
        return entries;
    }

    /** Refuses any other key, so that a misspelt one is not silently ignored. */
    Yaml only(Collection<String> known) {
        for (Yaml entry : entries().values()) {
            if (!known.contains(entry.key)) {
                throw entry.fault("unknown name \"" + entry.key + "\"" + CourseFileWords.advice(entry.key, known));
            }
        }
        return this;
    }

    Optional<Yaml> find(String name) {
        return Optional.ofNullable(entries().get(name));
    }

    Yaml get(String name) {
        return find(name).orElseThrow(() -> fault(key + " lacks \"" + name + "\""));
    }

    /** Returns the items under a key that may be absent. */
    List<Yaml> items(String name) {
        Yaml list = entries().get(name);
        if (list == null) {
            return List.of();
        }
        if (!(list.node instanceof SequenceNode sequence)) {
            throw list.fault(name + " must be a list, such as [a, b]");
        }
        return sequence.getValue().stream().map(item -> child(name, item)).toList();
    }

    List<String> texts(String name) {
        return items(name).stream().map(Yaml::text).toList();
    }

    String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw fault(key + " must be a single value");
        }
        return scalar.getValue().strip();
    }

    boolean flag() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw fault(key + " must be true or false, not \"" + text() + "\"");
        };
    }

    private Yaml child(String name, Node value) {
        return new Yaml(file, value.getStartMark().getLine() + 1, name, value);
    }
}
