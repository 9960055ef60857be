package io.eluate.web;

import io.eluate.pipeline.kafka.BrokerException;
import io.eluate.review.RefusedException;
import io.eluate.store.StoreException;
import io.eluate.wording.Language;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Locale;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers every failure with a problem detail. */
public class ProblemMappers {
    private static final Logger LOG = Logger.getLogger(ProblemMappers.class);

    @ServerExceptionMapper
    public Response refused(WebApplicationException failure, UriInfo uri, Request request) {
        Response response = failure.getResponse();
        if (response.hasEntity()) {
            return response;
        }
        String detail = "Eluate cannot answer %s %s: %s. /q/openapi lists the routes."
                .formatted(
                        request.getMethod(),
                        uri.getPath(),
                        response.getStatusInfo().getReasonPhrase().toLowerCase(Locale.ROOT));
        return ProblemDetail.of(response.getStatusInfo(), detail).response();
    }

    @ServerExceptionMapper
    public Response reportRefused(RefusedException refused) {
        return ProblemDetail.of(refused.refusal().status(), refused.message(Language.EN))
                .response();
    }

    @ServerExceptionMapper
    public Response brokerDown(BrokerException failure) {
        return unavailable(
                "Kafka has not confirmed every run. Send them all again: a repeat changes nothing.", failure);
    }

    @ServerExceptionMapper
    public Response databaseDown(StoreException failure) {
        return unavailable("The database does not answer. Try again shortly.", failure);
    }

    @ServerExceptionMapper
    public Response unexpected(RuntimeException failure) {
        LOG.error("A request failed", failure);
        return ProblemDetail.of(Response.Status.INTERNAL_SERVER_ERROR, "Eluate failed, and has logged why.")
                .response();
    }

    private static Response unavailable(String detail, Exception failure) {
        LOG.warnf("A request failed: %s", failure.getMessage());
        return Response.fromResponse(ProblemDetail.of(Response.Status.SERVICE_UNAVAILABLE, detail)
                        .response())
                .header("Retry-After", 5)
                .build();
    }
}
