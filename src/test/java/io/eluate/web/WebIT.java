package io.eluate.web;

import io.eluate.store.BatchWrites;
import io.eluate.store.outbox.OutboxQueries;
import io.eluate.testing.ExampleLimits;
import io.eluate.testing.Servers;
import io.eluate.web.access.WithNoLogin;
import io.eluate.web.console.AlertAnswers;
import io.eluate.web.console.ConsoleAnswers;
import io.eluate.web.console.ConsoleForms;
import io.eluate.web.console.LegendAnswers;
import io.eluate.web.console.ManyLines;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.TestClassOrder;

/**
 * The API, the console and the store on a real broker and database. Failsafe would start Quarkus again for each class, so the
 * subjects are nested in this one. Each test has an instrument of its own.
 */
@QuarkusTest
@QuarkusTestResource(Servers.class)
@QuarkusTestResource(ExampleLimits.class)
@TestClassOrder(ClassOrderer.OrderAnnotation.class)
class WebIT {
    @Nested
    @Order(1)
    class Facts extends FactRoutes {}

    @Nested
    @Order(2)
    class Others extends OtherRoutes {}

    @Nested
    @Order(2)
    class Guards extends WithNoLogin {}

    @Nested
    @Order(2)
    class OwnFigures extends PerformanceRoutes {}

    @Nested
    @Order(3)
    class Description extends OpenApiDocument {}

    @Nested
    @Order(4)
    class Pages extends ConsoleAnswers {}

    @Nested
    @Order(4)
    class Legend extends LegendAnswers {}

    @Nested
    @Order(5)
    class Forms extends ConsoleForms {}

    @Nested
    @Order(5)
    class Alerts extends AlertAnswers {}

    @Nested
    @Order(6)
    class Many extends ManyLines {}

    @Nested
    @Order(5)
    class Recomputing extends RecomputingLines {}

    @Nested
    @Order(5)
    class Reports extends ReportRoutes {}

    @Nested
    @Order(5)
    class Concerns extends ReportConcerns {}

    @Nested
    @Order(5)
    class InDoubt extends ReportsInDoubt {}

    @Nested
    @Order(6)
    class Relaying extends OutboxQueries {}

    @Nested
    @Order(7)
    class Writing extends BatchWrites {}

    @Nested
    @Order(8)
    class InAnOutage extends Outages {}
}
