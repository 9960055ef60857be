package io.eluate.audit;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.eluate.json.Coded;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What only some entries have.
 *
 * @param sha256 of the stored run or report, as the entry left it
 * @param sentAsRevision the number that its sender gave a revision which is stored under another
 * @param cause that an analyst found for the alert
 * @param definition the hash of the method's or the specification's
 * @param login the kind of login
 * @param address the network address that it came from
 */
public record AuditDetails(
        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<AuditFlag> flags,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<FieldChange> changes,

        @Nullable String sha256,
        @Nullable Integer sentAsRevision,
        @Nullable Long reportNumber,
        @Nullable String alert,
        @Nullable String cause,
        @Nullable String specification,
        @Nullable String definition,
        @Nullable String login,
        @Nullable String address) {
    public static final AuditDetails NONE = ofRun(List.of(), List.of(), null, null);

    public enum AuditFlag implements Coded {
        NO_REASON
    }

    static AuditDetails ofRun(
            List<AuditFlag> flags, List<FieldChange> changes, @Nullable String sha256, @Nullable Integer sentAs) {
        return new AuditDetails(flags, changes, sha256, sentAs, null, null, null, null, null, null, null);
    }

    public static AuditDetails ofReport(@Nullable String sha256, @Nullable Long number, List<FieldChange> changes) {
        return new AuditDetails(List.of(), changes, sha256, null, number, null, null, null, null, null, null);
    }

    public static AuditDetails ofAlert(String id, String cause) {
        return new AuditDetails(List.of(), List.of(), null, null, null, id, cause, null, null, null, null);
    }

    public static AuditDetails ofDefinition(
            @Nullable String specification, @Nullable String hash, List<FieldChange> changes) {
        return new AuditDetails(List.of(), changes, null, null, null, null, null, specification, hash, null, null);
    }

    public static AuditDetails ofLogin(String login, @Nullable String address) {
        return new AuditDetails(List.of(), List.of(), null, null, null, null, null, null, null, login, address);
    }
}
