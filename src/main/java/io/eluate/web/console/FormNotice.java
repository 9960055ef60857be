package io.eluate.web.console;

import io.eluate.json.Coded;
import jakarta.ws.rs.core.Response;

/** What a form did, told on the page that it leads to. */
enum FormNotice implements Coded {
    STORED,
    /** The broker has the run, but it is not stored yet. */
    SENT,
    ACKNOWLEDGED,
    /** Some alerts of the cause were not ticked, or had appeared or changed since the form was shown. */
    PARTLY_ACKNOWLEDGED,
    RECOMPUTED,
    SUBMITTED,
    RELEASED,
    RETURNED,
    WITHDRAWN;

    static final String KEY = "done";

    Response after(String page) {
        return Links.seeOther(page + (page.contains("?") ? "&" : "?") + KEY + "=" + code());
    }
}
