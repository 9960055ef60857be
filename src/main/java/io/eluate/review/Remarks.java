package io.eluate.review;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import org.jspecify.annotations.Nullable;

/** The reasons and comments that people give. */
public final class Remarks {
    public static final int LONGEST = 2000;

    private Remarks() {}

    /** A blank one is none. */
    static @Nullable String checked(String field, @Nullable String text) {
        String remark = CharMatcher.whitespace().trimFrom(Strings.nullToEmpty(text));
        if (remark.length() > LONGEST || remark.indexOf(0) >= 0) {
            throw new RefusedException(RefusedException.Refusal.UNFIT_TEXT, field, LONGEST);
        }
        return Strings.emptyToNull(remark);
    }
}
