package io.eluate.method.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import io.eluate.json.Json;
import io.eluate.method.Definition;
import io.eluate.method.Method;
import io.eluate.method.file.DefinitionException;
import io.eluate.method.file.Mistakes;
import io.eluate.method.file.YamlFile;
import io.eluate.method.file.YamlKey;
import io.eluate.method.specification.Specification;
import io.eluate.run.Line;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The methods that runs may name, with the laboratory's settings laid over them, and its specifications. */
public final class MethodCatalog {
    public static final String METHODS = "eluate.methods";
    public static final String SETTINGS = "eluate.settings";
    public static final String SPECIFICATIONS = "eluate.specifications";

    private static final List<String> BUILT_IN =
            List.of("gost-r-53766", "gost-r-55339", "gost-34229", "gost-33277", "gost-iso-11053");

    /** Editors and macOS leave hidden files beside the real ones. */
    private static final Pattern YAML_FILE = Pattern.compile("(?i)[^.~].*\\.ya?ml");

    private final Map<String, Method> methods = new LinkedHashMap<>();
    private final Map<Line, Method> lines = new LinkedHashMap<>();
    private final Map<String, Path> ownFiles = new LinkedHashMap<>();

    private final Procedures procedures;
    private List<Specification> specifications = List.of();

    private MethodCatalog(Procedures procedures) {
        this.procedures = procedures;
    }

    public static MethodCatalog builtIn() {
        return load(null, null);
    }

    /**
     * Takes the values of {@link #METHODS} and {@link #SETTINGS}, where they are set.
     *
     * @throws DefinitionException with every mistake
     */
    public static MethodCatalog load(@Nullable String methodsFolder, @Nullable String settingsFile) {
        return load(Procedures.BUILT_IN, methodsFolder, settingsFile);
    }

    static MethodCatalog load(Procedures procedures, @Nullable String methodsFolder, @Nullable String settingsFile) {
        var mistakes = new Mistakes();
        List<Path> files = Stream.ofNullable(methodsFolder)
                .flatMap(names -> folders(METHODS, names, mistakes).stream())
                .flatMap(folder -> yamlFiles(folder, mistakes).stream())
                .toList();
        Optional<Path> settings = Optional.ofNullable(settingsFile).flatMap(name -> path(SETTINGS, name, mistakes));
        return load(procedures, files, settings.orElse(null), mistakes);
    }

    /**
     * Takes method files and folders of them, as if they were all in one folder.
     *
     * @throws DefinitionException with every mistake
     */
    public static MethodCatalog ofFiles(List<Path> paths, @Nullable Path settings) {
        var mistakes = new Mistakes();
        var files = new LinkedHashMap<Path, Path>();
        for (Path path : paths) {
            List<Path> found = Files.isDirectory(path) ? yamlFiles(path, mistakes) : List.of(path);
            if (found.isEmpty()) {
                mistakes.add(path.toString(), 0, "has no method file; expected a name that ends in .yaml or .yml");
            }
            for (Path file : found) {
                files.putIfAbsent(file.toAbsolutePath().normalize(), file);
                if (Files.exists(file) && !isYamlFile(file)) {
                    mistakes.add(
                            file.toString(),
                            0,
                            "would be passed over in a folder of methods; name it like anions.yaml");
                }
            }
        }
        return load(Procedures.BUILT_IN, files.values(), settings, mistakes);
    }

    /**
     * One method by itself.
     *
     * @throws DefinitionException with every mistake
     */
    public static Method ofText(String yaml) {
        var mistakes = new Mistakes();
        Optional<Method> method = YamlFile.parse("method", yaml.getBytes(UTF_8), mistakes)
                .flatMap(root -> DefinitionValidator.approve(Procedures.BUILT_IN.open(root)));
        mistakes.throwIfAny();
        return method.orElseThrow();
    }

    /** Why a laboratory's method cannot have this id, if it cannot. */
    public static Optional<String> faultOfId(String id) {
        if (!DefinitionValidator.TOPIC_NAME.matcher(id).matches()) {
            return Optional.of("is '%s'; expected %s".formatted(id, DefinitionValidator.ID_FORM));
        }
        return Optional.of("is '%s', which is taken by a built-in method".formatted(id))
                .filter(taken -> BUILT_IN.contains(topicKey(id)));
    }

    private static MethodCatalog load(
            Procedures procedures, Collection<Path> files, @Nullable Path settings, Mistakes mistakes) {
        var catalog = new MethodCatalog(procedures);
        BUILT_IN.forEach(id -> catalog.methods.put(id, new Method(builtIn(id))));
        catalog.addOwn(files, mistakes);
        Optional.ofNullable(settings)
                .flatMap(file -> YamlFile.read(file, mistakes))
                .ifPresent(root -> catalog.lines.putAll(new SettingsFile(procedures, catalog.methods).apply(root)));
        mistakes.throwIfAny();
        return catalog;
    }

    /**
     * The same methods, with the specifications in the folders that {@link #SPECIFICATIONS} names.
     *
     * @throws DefinitionException with every mistake
     */
    public MethodCatalog withSpecifications(String folderNames) {
        var mistakes = new Mistakes();
        List<Path> files = folders(SPECIFICATIONS, folderNames, mistakes).stream()
                .flatMap(folder -> yamlFiles(folder, mistakes).stream())
                .toList();
        var judging = new MethodCatalog(procedures);
        judging.specifications = new SpecificationFiles(methods()).read(files, mistakes);
        mistakes.throwIfAny();
        methods.forEach((id, method) -> judging.methods.put(id, method.judgedBy(judging.specifications)));
        lines.forEach((line, method) -> judging.lines.put(line, method.judgedBy(judging.specifications)));
        judging.ownFiles.putAll(ownFiles);
        return judging;
    }

    public List<Specification> specifications() {
        return specifications;
    }

    /** A sentence for each analyte that a specification limits and no method measures. */
    public List<String> unmeasuredLimits() {
        return new SpecificationFiles(methods()).unmeasured(specifications);
    }

    /** The file of each of the laboratory's own methods, by id. */
    public Map<String, Path> ownFiles() {
        return Collections.unmodifiableMap(ownFiles);
    }

    /** One for each id, as it stands for an instrument with no settings of its own. */
    public List<Method> methods() {
        return List.copyOf(methods.values());
    }

    /** The lines that have settings of their own, with their methods under them. */
    public Map<Line, Method> ownSettings() {
        return Collections.unmodifiableMap(lines);
    }

    /** Every method that a fact can be made with. */
    public List<Method> definitions() {
        var byHash = new LinkedHashMap<String, Method>();
        Iterables.concat(methods.values(), lines.values()).forEach(method -> byHash.putIfAbsent(method.hash(), method));
        return List.copyOf(byHash.values());
    }

    /** A definition from its {@link Method#definitionJson()}, of this release or an earlier one, with its method's present cautions. */
    public Definition readStored(byte[] json) {
        ObjectNode stored = Json.read(json, ObjectNode.class);
        method(stored.path("id").asText())
                .map(method -> method.definition().cautions())
                .ifPresent(cautions -> stored.putPOJO("cautions", cautions));
        return procedures.read(stored);
    }

    public Optional<Method> method(String id) {
        return Optional.ofNullable(methods.get(id));
    }

    public Method methodFor(Line line) {
        Method own = lines.get(line);
        return own != null ? own : method(line.method()).orElseThrow();
    }

    /** Of lines that aren't among these. Where every instrument on their method has its own settings, nothing can be amiss. */
    public List<UnusedSettings> settingsUnusedBy(Collection<Line> running) {
        return lines.keySet().stream()
                .filter(line -> !running.contains(line))
                .map(line -> new UnusedSettings(
                        line,
                        running.stream()
                                .filter(other -> other.method().equals(line.method()) && !lines.containsKey(other))
                                .map(Line::instrument)
                                .sorted()
                                .toList()))
                .filter(unused -> !unused.others().isEmpty())
                .toList();
    }

    /** Several are separated as in PATH, unless the whole is one folder's name. */
    private static List<Path> folders(String setting, String names, Mistakes mistakes) {
        List<String> each = new File(names).isDirectory() || names.isEmpty()
                ? List.of(names)
                : Splitter.on(File.pathSeparator).omitEmptyStrings().splitToList(names);
        return each.stream()
                .flatMap(name -> path(setting, name, mistakes).stream())
                .toList();
    }

    private void addOwn(Collection<Path> files, Mistakes mistakes) {
        var owners = new HashMap<String, String>();
        BUILT_IN.forEach(id -> owners.put(topicKey(id), "a built-in method"));
        for (Path file : files) {
            YamlFile.read(file, mistakes).ifPresent(root -> {
                YamlKey id = root.get("id");
                String owner = owners.putIfAbsent(topicKey(id.text()), file.toString());
                id.require(owner == null || id.text().isEmpty(), "is '" + id.text() + "', which is taken by " + owner);
                DefinitionValidator.approve(procedures.open(root)).ifPresent(method -> {
                    methods.put(method.id(), method);
                    ownFiles.put(method.id(), file);
                });
            });
        }
    }

    /** Kafka takes a dot and an underscore for the same, and some disks ignore case. */
    private static String topicKey(String id) {
        return id.toLowerCase(Locale.ROOT).replace('_', '.');
    }

    private static List<Path> yamlFiles(Path folder, Mistakes mistakes) {
        try (Stream<Path> listing = Files.list(folder)) {
            List<Path> all = listing.sorted().toList();
            all.stream()
                    .filter(file -> String.valueOf(file.getFileName()).matches("(?i).*\\.ya?ml\\.txt"))
                    .forEach(file -> mistakes.add(file.toString(), 0, "ends in .txt; rename it to end in .yaml"));
            return all.stream().filter(MethodCatalog::isYamlFile).toList();
        } catch (IOException e) {
            mistakes.cannotRead(folder, e);
            return List.of();
        }
    }

    private static boolean isYamlFile(Path file) {
        return YAML_FILE.matcher(String.valueOf(file.getFileName())).matches();
    }

    private static Optional<Path> path(String setting, String name, Mistakes mistakes) {
        try {
            return Optional.of(Path.of(name));
        } catch (InvalidPathException e) {
            mistakes.add(setting, 0, "is not a path: " + e.getMessage());
            return Optional.empty();
        }
    }

    /** The tests validate these, so that no command has to. */
    private static Definition builtIn(String id) {
        String name = "/methods/" + id + ".yaml";
        var mistakes = new Mistakes();
        try (InputStream file = MethodCatalog.class.getResourceAsStream(name)) {
            Optional<Definition> definition = YamlFile.parse(
                            name, requireNonNull(file).readAllBytes(), mistakes)
                    .flatMap(root -> Procedures.BUILT_IN.open(root).definition());
            mistakes.throwIfAny();
            return definition.orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
