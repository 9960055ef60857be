package io.eluate.web.console;

import io.eluate.json.Coded;
import jakarta.ws.rs.core.Response;

/** What a form did, told on the page that it leads to. */
enum Notice implements Coded {
    STORED,
    /** The broker has the run, but it is not stored yet. */
    SENT,
    ACKNOWLEDGED;

    static final String KEY = "done";

    Response after(String page) {
        // A plain header: Response.seeOther would make the address absolute, and so wrong behind a proxy.
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", page + (page.contains("?") ? "&" : "?") + KEY + "=" + code())
                .build();
    }
}
