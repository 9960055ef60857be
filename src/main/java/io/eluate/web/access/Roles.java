package io.eluate.web.access;

/** The roles' names, for {@code @RolesAllowed}. */
public final class Roles {
    /** Reads everything. Analysts and reviewers hold it too. */
    public static final String VIEWER = "viewer";

    public static final String GATEWAY = "gateway";
    public static final String ANALYST = "analyst";
    public static final String REVIEWER = "reviewer";

    private Roles() {}
}
