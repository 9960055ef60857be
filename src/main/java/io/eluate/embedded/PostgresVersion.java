package io.eluate.embedded;

import java.util.Optional;
import java.util.regex.Pattern;

/** A release of PostgreSQL. All releases with one major version read and write the same files. */
record PostgresVersion(int major, int minor) {
    /** A beta, such as 17beta1, has files of its own and does not match. */
    private static final Pattern PRINTED = Pattern.compile("\\(PostgreSQL\\) (\\d{1,3})\\.(\\d{1,3})");

    /** From what {@code postgres --version} prints. */
    static Optional<PostgresVersion> in(String printed) {
        return PRINTED.matcher(printed)
                .results()
                .map(it -> new PostgresVersion(Integer.parseInt(it.group(1)), Integer.parseInt(it.group(2))))
                .findFirst();
    }

    @Override
    public String toString() {
        return major + "." + minor;
    }
}
