package io.eluate.web.access;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RouteTableTest {
    @Test
    void listsEveryRoute() throws IOException {
        assertThat(RouteTable.resources())
                .extracting(RouteTable.Row::route)
                .containsExactlyInAnyOrderElementsOf(RouteTable.declared().keySet());
    }

    /** {@link AccessIT} cannot see a lax annotation, since the HTTP permissions refuse first. */
    @Test
    void agreesWithEachRoutesAnnotation() throws IOException {
        Map<String, Method> declared = RouteTable.declared();
        assertThat(RouteTable.resources()).allSatisfy(row -> {
            Method method = declared.get(row.route());
            assertThat(admitted(method).or(() -> admitted(method.getDeclaringClass())))
                    .as(row.route())
                    .contains(row.roles());
        });
    }

    private static Optional<Set<String>> admitted(AnnotatedElement element) {
        if (element.isAnnotationPresent(PermitAll.class)) {
            return Optional.of(Set.of("anyone"));
        }
        if (element.isAnnotationPresent(Authenticated.class)) {
            return Optional.of(Set.copyOf(RouteTable.ROLES));
        }
        return Optional.ofNullable(element.getAnnotation(RolesAllowed.class))
                .map(allowed -> Stream.of(allowed.value())
                        .flatMap(role ->
                                role.equals("viewer") ? Stream.of(role, "analyst", "reviewer") : Stream.of(role))
                        .collect(toSet()));
    }
}
