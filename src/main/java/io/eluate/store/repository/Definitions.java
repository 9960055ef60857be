package io.eluate.store.repository;

import io.eluate.method.Definition;
import io.eluate.method.catalog.MethodCatalog;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The method definitions that facts were made with, whether or not the service still runs with them. */
@Singleton
public final class Definitions {
    private final Map<String, Definition> byHash = new ConcurrentHashMap<>();
    private final MethodCatalog catalog;
    private final Function<String, Optional<byte[]>> stored;

    @Inject
    Definitions(MethodCatalog catalog, DefinitionRepository repository) {
        this(catalog, repository::json);
    }

    Definitions(MethodCatalog catalog, Function<String, Optional<byte[]>> stored) {
        this.catalog = catalog;
        this.stored = stored;
        catalog.definitions().forEach(method -> byHash.put(method.hash(), method.definition()));
    }

    /** {@code hash} is a stored fact's, so its definition has been kept. */
    public Definition of(String hash) {
        return byHash.computeIfAbsent(hash, this::readBack);
    }

    private Definition readBack(String hash) {
        byte[] json = stored.apply(hash)
                .orElseThrow(() -> new NoSuchElementException("No definition has the hash " + hash + "."));
        return catalog.readStored(json);
    }
}
