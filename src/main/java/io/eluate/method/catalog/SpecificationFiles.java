package io.eluate.method.catalog;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import io.eluate.method.Method;
import io.eluate.method.Spelling;
import io.eluate.method.file.Mistakes;
import io.eluate.method.file.YamlBinder;
import io.eluate.method.file.YamlFile;
import io.eluate.method.file.YamlKey;
import io.eluate.method.specification.Limit;
import io.eluate.method.specification.Specification;
import io.eluate.metrology.Decimals;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a laboratory's specifications, and finds their mistakes. */
final class SpecificationFiles {
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,99}");

    private final List<Method> methods;

    SpecificationFiles(List<Method> methods) {
        this.methods = methods;
    }

    /** In the order of their ids. */
    List<Specification> read(List<Path> files, Mistakes mistakes) {
        var owners = new HashMap<String, Path>();
        var read = new ArrayList<Specification>();
        for (Path file : files) {
            YamlFile.read(file, mistakes).ifPresent(root -> {
                YamlKey id = root.get("id");
                if (!id.text().isEmpty()) {
                    Path owner = owners.putIfAbsent(id.text().toLowerCase(Locale.ROOT), file);
                    id.require(owner == null, "is '" + id.text() + "', which is taken by " + owner);
                    id.require(
                            ID.matcher(id.text()).matches(),
                            "must be at most 100 letters, digits, dots, hyphens and underscores");
                }
                checkLimits(root.get("limits"));
                YamlBinder.plain().top(Specification.class, root).ifPresent(read::add);
            });
        }
        read.sort(comparing(Specification::id));
        return List.copyOf(read);
    }

    private void checkLimits(YamlKey limits) {
        limits.require(!limits.items().isEmpty(), "is missing; expected at least one limit");
        var names = new HashSet<String>();
        for (YamlKey place : limits.items()) {
            YamlBinder.plain().read(Limit.class, place).ifPresent(limit -> {
                checkSubject(limit, place);
                checkBounds(limit, place);
                place.require(
                        names.add(limit.label()),
                        "is a second limit called " + limit.label() + "; give it a name of its own");
            });
        }
    }

    private void checkSubject(Limit limit, YamlKey place) {
        long subjects = Stream.of("analyte", "sum", "ratio")
                .filter(key -> place.get(key).isPresent())
                .count();
        place.require(subjects == 1 && !limit.analytes().isEmpty(), "needs exactly one of analyte, sum and ratio");
        YamlKey unit = place.get("unit");
        if (place.get("ratio").isPresent()) {
            place.get("ratio").require(limit.ratio().size() == 2, "needs two analytes, such as [glucose, fructose]");
            unit.forbid("does not apply to a ratio");
        } else if (!unit.isPresent()) {
            unit.expected("the limit's unit, such as mg/L");
        }
        place.require(
                methods.stream()
                        .allMatch(method -> limit.analytes().stream()
                                        .map(method::entryId)
                                        .distinct()
                                        .count()
                                == limit.analytes().size()),
                "names one analyte twice");
    }

    private static void checkBounds(Limit limit, YamlKey place) {
        BigDecimal min = limit.min();
        BigDecimal max = limit.max();
        place.require(min != null || max != null, "needs min, max or both");
        place.get("min").require(min == null || min.signum() >= 0, "must not be negative");
        place.get("max").require(max == null || max.signum() >= 0, "must not be negative");
        place.get("min").require(min == null || max == null || !Decimals.above(min, max), "is over max");
    }

    /** A sentence for each analyte that no method gives. It may be tested elsewhere, so it is no mistake. */
    List<String> unmeasured(List<Specification> specifications) {
        Set<String> known = methods.stream()
                .flatMap(method -> method.definition().entryIds().stream())
                .collect(toSet());
        var remarks = new LinkedHashSet<String>();
        for (Specification specification : specifications) {
            specification.limits().stream()
                    .flatMap(limit -> limit.analytes().stream())
                    .filter(name -> methods.stream().noneMatch(method -> known.contains(method.entryId(name))))
                    .forEach(name -> remarks.add("the specification %s limits %s, which no method measures%s"
                            .formatted(
                                    specification.id(),
                                    name,
                                    Spelling.guess(name, new TreeSet<>(known))
                                            .map(meant -> "; did you mean " + meant + "?")
                                            .orElse(", so reports will list it as not tested"))));
        }
        return List.copyOf(remarks);
    }
}
