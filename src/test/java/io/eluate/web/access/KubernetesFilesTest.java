package io.eluate.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.eluate.json.Json;
import io.eluate.settings.AccessSettings;
import io.eluate.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

/** What kustomize cannot know of deploy/kubernetes. */
class KubernetesFilesTest {
    private static JsonNode deployment;
    private static JsonNode container;
    private static String service;

    @BeforeAll
    static void read() throws IOException {
        var byKind = new HashMap<String, JsonNode>();
        for (Object document : new Yaml().loadAll(Files.readString(Path.of("deploy/kubernetes/eluate.yaml")))) {
            JsonNode resource = Json.MAPPER.valueToTree(document);
            byKind.put(resource.get("kind").asText(), resource);
        }
        deployment = byKind.get("Deployment").get("spec");
        container = deployment.at("/template/spec/containers/0");
        service = byKind.get("Service").at("/metadata/name").asText();
    }

    @Test
    void anUpgradeStopsEveryInstanceFirst() {
        assertThat(deployment.at("/strategy/type").asText()).isEqualTo("Recreate");
    }

    @Test
    void aMigrationMayTakeADay() {
        JsonNode probe = container.get("startupProbe");

        assertThat(List.of(
                        probe.get("periodSeconds").asLong()
                                * probe.get("failureThreshold").asLong(),
                        deployment.get("progressDeadlineSeconds").asLong()))
                .containsOnly(Duration.ofDays(1).toSeconds());
    }

    @Test
    void eluateAnswersToEachNameOfItsServiceAndToProbes() {
        var settings = new Settings(Map.of(
                "quarkus.http.host", "0.0.0.0",
                "eluate.access.users", "users",
                "eluate.access.hosts", environmentIn("lab").get("ELUATE_ACCESS_HOSTS")));
        var check = new OriginCheck(AccessSetup.of(settings.get(AccessSettings.class), settings.byName()));

        assertThat(List.of(
                        service,
                        service + ".lab",
                        service + ".lab.svc",
                        service + ".lab.svc.cluster.local",
                        "192.0.2.7",
                        "[2001:db8::7]"))
                .allSatisfy(host -> assertThat(check.objection("GET", host + ":8080", null, null))
                        .isEmpty());
        assertThat(check.objection("GET", "elsewhere.example:8080", null, null)).isPresent();
    }

    /** Kubernetes expands $(NAME) from the variables above it. */
    private static Map<String, String> environmentIn(String namespace) {
        var environment = new HashMap<String, String>();
        for (JsonNode variable : container.get("env")) {
            String value = variable.at("/valueFrom/fieldRef/fieldPath").asText().equals("metadata.namespace")
                    ? namespace
                    : variable.path("value").asText();
            for (var earlier : environment.entrySet()) {
                value = value.replace("$(" + earlier.getKey() + ")", earlier.getValue());
            }
            environment.put(variable.get("name").asText(), value);
        }
        return environment;
    }
}
