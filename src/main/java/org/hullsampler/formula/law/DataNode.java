package org.hullsampler.formula.law;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * A mapping in one of the catalog's YAML files. Every value is read as text, and a key that is not known is an error.
 */
final class DataNode {
    private final Map<String, Node> values = new LinkedHashMap<>();

    private DataNode(Node node) {
        ((MappingNode) node).getValue().forEach(pair -> values.put(scalar(pair.getKeyNode()), pair.getValueNode()));
    }

    /** The mapping that is the whole of the resource catalog/NAME.yaml. */
    static DataNode read(String name) {
        try (InputStream in =
                Objects.requireNonNull(DataNode.class.getResourceAsStream("/catalog/" + name + ".yaml"))) {
            return new DataNode(new Yaml().compose(new InputStreamReader(in, StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Set<String> keys() {
        return values.keySet();
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    void allowOnly(Set<String> known) {
        if (!known.containsAll(keys())) {
            throw new IllegalArgumentException("A catalog entry has an unknown key among " + keys());
        }
    }

    String text(String key) {
        return scalar(required(key));
    }

    String text(String key, String fallback) {
        return has(key) ? text(key) : fallback;
    }

    /** A list of texts; empty if the key is absent. */
    List<String> texts(String key) {
        return items(key).map(DataNode::scalar).toList();
    }

    /** A mapping to texts, in its order; empty if the key is absent. */
    Map<String, String> pairs(String key) {
        Map<String, String> pairs = new LinkedHashMap<>();
        if (has(key)) {
            child(key).values.forEach((name, value) -> pairs.put(name, scalar(value)));
        }
        return pairs;
    }

    DataNode child(String key) {
        return new DataNode(required(key));
    }

    /** A list of mappings; empty if the key is absent. */
    List<DataNode> children(String key) {
        return items(key).map(DataNode::new).toList();
    }

    private Stream<Node> items(String key) {
        return has(key) ? ((SequenceNode) required(key)).getValue().stream() : Stream.empty();
    }

    private Node required(String key) {
        return Objects.requireNonNull(values.get(key), key);
    }

    private static String scalar(Node node) {
        return ((ScalarNode) node).getValue();
    }
}
