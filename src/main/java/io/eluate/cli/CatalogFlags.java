package io.eluate.cli;

import io.eluate.embedded.StartupException;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.method.file.DefinitionException;
import io.eluate.settings.CatalogSettings;
import io.eluate.settings.LanguageSettings;
import io.eluate.settings.Settings;
import io.eluate.wording.Language;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which methods a command works with. Each overrides the setting of its name. */
final class CatalogFlags {
    private final Map<String, String> given = new HashMap<>();

    @Option(
            names = "--methods",
            paramLabel = "DIR",
            description = "A folder of the laboratory's own method definitions.")
    void methods(@Nullable String folder) {
        set(MethodCatalog.METHODS, folder);
    }

    @Option(
            names = "--settings",
            paramLabel = "FILE",
            description = "The laboratory's own settings, by method and instrument.")
    void settings(@Nullable String file) {
        set(MethodCatalog.SETTINGS, file);
    }

    @Option(
            names = "--language",
            paramLabel = "en|ru",
            description =
                    "The language of alerts and rejections, and the usual one of pages and reports (default: en).")
    void language(@Nullable String code) {
        set(Language.SETTING, code);
    }

    /** Only the commands that judge results have this as a flag. */
    void specifications(@Nullable String folder) {
        set(MethodCatalog.SPECIFICATIONS, folder);
    }

    /** One more folder, beside any that the flag or the setting names. */
    void addSpecifications(Path folder) {
        Optional<String> others = new Settings(given).get(CatalogSettings.class).specifications();
        specifications(folder + others.map(name -> File.pathSeparator + name).orElse(""));
    }

    /** One more folder, beside any that the flag or the setting names. */
    void addMethods(Path folder) {
        Optional<String> others = new Settings(given).get(CatalogSettings.class).methods();
        methods(folder + others.map(name -> File.pathSeparator + name).orElse(""));
    }

    MethodCatalog catalog() {
        return new Settings(given).get(CatalogSettings.class).catalog();
    }

    Language language() {
        return new Settings(given).get(LanguageSettings.class).language();
    }

    /** Finds any mistake before a server starts, and leaves the flags where Quarkus will see them. */
    void handToService() {
        try {
            language();
            catalog();
        } catch (DefinitionException e) {
            throw new StartupException(String.valueOf(e.getMessage()));
        }
        given.forEach(System::setProperty);
    }

    private void set(String setting, @Nullable String value) {
        if (value != null) {
            given.put(setting, value);
        }
    }
}
