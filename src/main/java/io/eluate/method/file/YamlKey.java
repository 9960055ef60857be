package io.eluate.method.file;

import com.google.common.base.Ascii;
import io.eluate.method.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** A key in a YAML file, whether or not it has a value: what is there, and how to name it in a mistake. */
public final class YamlKey {
    /** What a draft has in place of a value that only the analyst knows. */
    public static final String FILL_IN = "FILL-IN";

    private static final Pattern DIGITS = Pattern.compile("[+-]?\\d+");

    private final String file;
    private final Mistakes mistakes;
    private final String path;
    private final int line;
    private final @Nullable Node node;
    private @Nullable Map<String, YamlKey> members;

    private YamlKey(String file, Mistakes mistakes, String path, int line, @Nullable Node node) {
        this.file = file;
        this.mistakes = mistakes;
        this.path = path;
        this.line = line;
        this.node = node;
    }

    static YamlKey root(String file, @Nullable Node node, Mistakes mistakes) {
        return new YamlKey(file, mistakes, "", 0, node);
    }

    public boolean isPresent() {
        return node != null && !node.getTag().equals(Tag.NULL);
    }

    public boolean isMapping() {
        return node instanceof MappingNode;
    }

    boolean isList() {
        return node instanceof SequenceNode;
    }

    public boolean fileIsFaultless() {
        return mistakes.noneIn(file);
    }

    private boolean isOpen() {
        return node instanceof ScalarNode scalar && scalar.getValue().strip().equalsIgnoreCase(FILL_IN);
    }

    /** Empty for anything but a single value that has been filled in. */
    public String text() {
        return isPresent() && !isOpen() && node instanceof ScalarNode scalar
                ? scalar.getValue().strip()
                : "";
    }

    public YamlKey get(String key) {
        YamlKey member = members().get(key);
        return member != null ? member : child(key, line, null);
    }

    public Map<String, YamlKey> members() {
        if (members == null) {
            members = node instanceof MappingNode mapping ? read(mapping) : new LinkedHashMap<>();
        }
        return members;
    }

    /** A lone value counts as a list of one. */
    public List<YamlKey> items() {
        if (!(node instanceof SequenceNode list)) {
            return isPresent() ? List.of(this) : List.of();
        }
        return IntStream.range(0, list.getValue().size())
                .mapToObj(i -> new YamlKey(
                        file,
                        mistakes,
                        path + "[" + i + "]",
                        lineOf(list.getValue().get(i)),
                        list.getValue().get(i)))
                .toList();
    }

    /**
     * Whether YAML may have split a decimal comma in this list, as in {@code [2,5, 10]}, {@code [2,5]} or {@code [0,5,1]}. In a longer
     * list with no spaces at all, such as {@code [1,5,20]}, the commas are all alike and part the numbers.
     */
    public boolean splitsAComma() {
        return anyNeighbours(YamlKey::halves)
                && (items().size() == 2
                        || anyNeighbours((first, second) -> !adjoin(first, second))
                        || items().stream().anyMatch(item -> item.text().matches("0\\d*")));
    }

    /** Whether only its length shows that this list has no decimal comma, since no number in it has a point. */
    public boolean isWholeNumbersWithoutSpaces() {
        return items().size() > 1 && !anyNeighbours((first, second) -> !halves(first, second));
    }

    /** This key, with a default as its value if it has none. */
    public YamlKey orDefault(String yaml) {
        return isPresent() ? this : new YamlKey(file, mistakes, path, line, YamlFile.compose(yaml));
    }

    public void refuse(String cause) {
        mistakes.add(file, line, path.isEmpty() ? cause : path + " " + cause);
    }

    public void require(boolean condition, String cause) {
        if (!condition) {
            refuse(cause);
        }
    }

    public void expected(String what) {
        String found = text().isEmpty() ? "missing" : "'" + Ascii.truncate(text(), 60, "…") + "'";
        if (isOpen()) {
            found = "still to be filled in";
        } else if (isList() || isMapping()) {
            found = isList() ? "a list" : "a block of keys";
        }
        refuse("is " + (path.isEmpty() && !isPresent() ? "empty" : found) + "; expected " + what);
    }

    /** Refuses a value that is there, whatever it is. */
    public void forbid(String cause) {
        require(!isPresent(), cause);
    }

    /** Refuses this key, or its value, as none of the choices. */
    public void unknown(String what, String typed, Collection<String> choices) {
        String hint = Spelling.guess(typed, choices)
                .map(choice -> "did you mean " + choice + "?")
                .orElseGet(() -> "expected one of " + String.join(", ", choices));
        refuse(what + "; " + hint);
    }

    private Map<String, YamlKey> read(MappingNode mapping) {
        var found = new LinkedHashMap<String, YamlKey>();
        if (mapping.isTwoStepsConstruction()) {
            refuse("contains itself, through an anchor");
            return found;
        }
        var inherited = new ArrayList<YamlKey>();
        List<NodeTuple> pairs = mapping.getValue();
        for (int i = 0; i < pairs.size(); i++) {
            Node key = pairs.get(i).getKeyNode();
            Node value = pairs.get(i).getValueNode();
            // Between braces YAML reads "from: 2,5" as a 2 and a key 5 with no value.
            if (i + 1 < pairs.size()
                    && halves(value, pairs.get(i + 1).getKeyNode())
                    && pairs.get(i + 1).getValueNode().getTag().equals(Tag.NULL)) {
                value = YamlFile.compose(name(value) + "," + name(pairs.get(++i).getKeyNode()));
            }
            YamlKey member = child(name(key), lineOf(key), value);
            if (key.getTag().equals(Tag.MERGE) && !mergesItself(value)) {
                inherited.addAll(member.items());
            } else if (found.putIfAbsent(name(key), member) != null) {
                member.refuse("is given twice");
            }
        }
        for (YamlKey anchor : inherited) {
            anchor.require(anchor.isMapping(), "must refer to a block of keys");
            anchor.members().forEach((key, member) -> found.putIfAbsent(key, child(key, member.line, member.node)));
        }
        return found;
    }

    private YamlKey child(String key, int at, @Nullable Node value) {
        return new YamlKey(file, mistakes, path.isEmpty() ? key : path + "." + key, at, value);
    }

    private static boolean mergesItself(@Nullable Node value) {
        return value != null && value.isTwoStepsConstruction();
    }

    private static boolean halves(Node whole, Node fraction) {
        return DIGITS.matcher(name(whole)).matches()
                && DIGITS.matcher(name(fraction)).matches()
                && adjoin(whole, fraction);
    }

    /** Whether only a comma stands between them. */
    private static boolean adjoin(Node first, Node second) {
        return first.getEndMark().getIndex() + 1 == second.getStartMark().getIndex();
    }

    private boolean anyNeighbours(BiPredicate<Node, Node> test) {
        return node instanceof SequenceNode list
                && IntStream.range(1, list.getValue().size())
                        .anyMatch(i -> test.test(
                                list.getValue().get(i - 1), list.getValue().get(i)));
    }

    private static String name(Node key) {
        return key instanceof ScalarNode scalar ? scalar.getValue().strip() : "?";
    }

    private static int lineOf(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
