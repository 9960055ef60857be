package io.eluate.store.repository;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.eluate.method.Cautions;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import java.util.ArrayList;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DefinitionsTest {
    private static final MethodCatalog EXAMPLES =
            MethodCatalog.load("docs/examples/methods", "docs/examples/settings.yaml");

    @Test
    void everyDefinitionReadsBackToItsOwnHash() {
        var all = new ArrayList<>(MethodCatalog.builtIn().definitions());
        all.addAll(EXAMPLES.definitions());
        assertThat(all).extracting(Method::id).contains("example-caffeine", "gost-iso-11053");
        for (Method method : all) {
            var definitions = new Definitions(MethodCatalog.builtIn(), hash -> Optional.of(method.definitionJson()));
            assertThat(new Method(definitions.of("retired")).hash())
                    .as(method.id())
                    .isEqualTo(method.hash());
        }
    }

    @Test
    void aRetiredDefinitionHasItsMethodsCautions() {
        Method carotenoids = MethodCatalog.builtIn().method("gost-33277").orElseThrow();
        var definitions = new Definitions(MethodCatalog.builtIn(), hash -> Optional.of(carotenoids.definitionJson()));

        assertThat(definitions.of("retired").cautions())
                .isEqualTo(carotenoids.definition().cautions())
                .isNotEqualTo(Cautions.NONE);
    }

    @Test
    void asksTheDatabaseOnceAndOnlyForWhatTheCatalogLacks() {
        MethodCatalog catalog = MethodCatalog.builtIn();
        Method current = catalog.methods().get(0);
        Method retired = EXAMPLES.method("example-caffeine").orElseThrow();
        var asked = new ArrayList<String>();
        var definitions = new Definitions(catalog, hash -> {
            asked.add(hash);
            return Optional.of(retired.definitionJson());
        });
        assertThat(definitions.of(current.hash())).isSameAs(current.definition());
        assertThat(definitions.of(retired.hash())).isSameAs(definitions.of(retired.hash()));
        assertThat(asked).containsExactly(retired.hash());
    }

    @Test
    void namesAHashThatWasNeverKept() {
        var definitions = new Definitions(MethodCatalog.builtIn(), hash -> Optional.empty());
        assertThatThrownBy(() -> definitions.of("abc"))
                .isInstanceOf(NoSuchElementException.class)
                .hasMessageContaining("abc");
    }
}
