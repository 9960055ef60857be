package io.eluate.web;

import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** Describes to OpenAPI the parameters that every list has. {@link QueryParameters} reads them. */
public class ListParameters {
    @QueryParam("limit")
    @Parameter(
            description = "The most items on a page. Large items end a page early.",
            schema = @Schema(type = SchemaType.INTEGER, minimum = "1", maximum = "1000", defaultValue = "100"))
    @Nullable
    String limit;

    @QueryParam("after")
    @Parameter(description = "The next of the page before")
    @Nullable
    String after;

    /** A list that can be narrowed to an instrument and a method. */
    public static class OfLines extends ListParameters {
        @QueryParam("instrument")
        @Nullable
        String instrument;

        @QueryParam("method")
        @Nullable
        String method;
    }

    /** What the list of charts also takes. */
    public static class OfCharts extends OfLines {
        @QueryParam("analyte")
        @Nullable
        String analyte;

        @QueryParam("rule")
        @Nullable
        String rule;

        @QueryParam("material")
        @Nullable
        String material;

        @QueryParam("points")
        @Parameter(
                description = "How many of each chart's last points",
                schema = @Schema(type = SchemaType.INTEGER, minimum = "1", maximum = "1000", defaultValue = "100"))
        @Nullable
        String points;

        @QueryParam("from")
        @Parameter(schema = @Schema(type = SchemaType.STRING, format = "date-time"))
        @Nullable
        String from;

        @QueryParam("to")
        @Parameter(schema = @Schema(type = SchemaType.STRING, format = "date-time"))
        @Nullable
        String to;
    }

    /** A list of facts can also be narrowed to a sample. */
    public static class OfFacts extends OfLines {
        @QueryParam("sample")
        @Nullable
        String sample;
    }

    /** The filters of the audit trail. */
    public static class OfAudit extends ListParameters {
        @QueryParam("sample")
        @Nullable
        String sample;

        @QueryParam("runId")
        @Nullable
        String runId;

        @QueryParam("user")
        @Nullable
        String user;
    }

    /** The filters of the list of reports. */
    public static class OfReports extends ListParameters {
        @QueryParam("sample")
        @Nullable
        String sample;

        @QueryParam("state")
        @Parameter(description = "submitted, returned, released, in-doubt, replaced or withdrawn")
        @Nullable
        String state;
    }
}
