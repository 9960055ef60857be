package io.eluate.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The guards of a service that asks for no login, as a part of WebIT, which has one running. */
public abstract class WithNoLogin {
    @Test
    void refusesEveryRouteToAPageFromElsewhere() {
        for (RouteTable.Row row : RouteTable.rows()) {
            assertRefused(row, "Host", "elsewhere.example");
            assertRefused(row, "Origin", "http://elsewhere.example");
            assertRefused(row, "Origin", "null");
            if (!row.method().equals("GET")) {
                assertRefused(row, "Sec-Fetch-Site", "cross-site");
            }
        }
    }

    @Test
    void servesItsOwnPagesAsLocal() {
        URI service = URI.create(RestAssured.baseURI + ":" + RestAssured.port);
        var ownPage = Map.of("Origin", service.toString(), "Sec-Fetch-Site", "same-origin");
        assertThat(RestAssured.given()
                        .headers(ownPage)
                        .contentType("application/json")
                        .body("{}")
                        .post("/api/v1/comparisons")
                        .statusCode())
                .isEqualTo(400);
        Response caller = RestAssured.given().headers(ownPage).get("/api/v1/caller");
        assertThat(caller.asString()).isEqualTo("{\"name\":\"local\",\"mayChange\":true,\"mayReview\":true}");
        assertThat(caller.header("Content-Security-Policy")).contains("default-src 'self'", "frame-ancestors 'none'");
        assertThat(caller.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(new Visitor(service).follow("/login?return=/alerts").body())
                .contains("local")
                .doesNotContain("/logout", "password");
    }

    private static void assertRefused(RouteTable.Row row, String header, String value) {
        Response answer = RestAssured.given().header(header, value).request(row.method(), row.path());
        assertThat(answer.statusCode())
                .as("%s with %s: %s", row.route(), header, value)
                .isEqualTo(403);
        assertThat(answer.contentType()).isEqualTo("application/problem+json");
    }
}
