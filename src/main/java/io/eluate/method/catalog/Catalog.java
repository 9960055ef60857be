package io.eluate.method.catalog;

import static java.util.Objects.requireNonNull;

import io.eluate.json.Coded;
import io.eluate.method.Language;
import io.eluate.method.Method;
import io.eluate.run.Line;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/** The methods that runs may name. */
public final class Catalog {
    private static final List<String> BUILT_IN =
            List.of("gost-r-53766", "gost-r-55339", "gost-34229", "gost-33277", "gost-iso-11053");

    private final Map<String, Method> methods = new LinkedHashMap<>();

    private Catalog(Language language) {
        for (String id : BUILT_IN) {
            String name = "methods/" + id + ".yaml";
            try (InputStream file = Catalog.class.getResourceAsStream("/" + name)) {
                methods.put(
                        id,
                        new Method(MethodFile.read(name, requireNonNull(file).readAllBytes()), language));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public static Catalog builtIn() {
        return new Catalog(Language.EN);
    }

    public static Catalog load(Config settings) {
        String language =
                settings.getOptionalValue("eluate.language", String.class).orElse("en");
        return new Catalog(Coded.parse(Language.class, language)
                .orElseThrow(
                        () -> new DefinitionException("eluate.language: '" + language + "' is neither en nor ru")));
    }

    public List<Method> methods() {
        return List.copyOf(methods.values());
    }

    public Optional<Method> method(String id) {
        return Optional.ofNullable(methods.get(id));
    }

    public Method methodFor(Line line) {
        return method(line.method()).orElseThrow();
    }
}
