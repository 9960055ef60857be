package io.eluate.web.access;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/api/v1/caller")
public class CallerResource {
    public record Login(String name, boolean mayChange) {}

    private final Caller caller;

    CallerResource(Caller caller) {
        this.caller = caller;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Who Eluate takes the caller for")
    public Login caller() {
        return new Login(caller.name(), caller.mayChange());
    }
}
