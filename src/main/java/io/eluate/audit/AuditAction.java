package io.eluate.audit;

import io.eluate.json.Coded;

/** What an entry of the audit trail tells of. */
public enum AuditAction implements Coded {
    RUN_RECEIVED,
    RUN_REVISED,
    RUN_EXCLUDED,
    RUN_RESTORED,
    /** A revision brought edits by hand, or other ones than before. */
    PEAKS_EDITED,
    /** A revision came without the edits that the one before it had. */
    EDITS_REMOVED,
    /** A revision took the run away from the entry's sample. */
    RUN_MOVED,
    ALERT_ACKNOWLEDGED,
    DEFINITION_ADOPTED,
    DEFINITION_CHANGED,
    DEFINITION_REMOVED,
    LINE_RECOMPUTED,
    REPORT_SUBMITTED,
    REPORT_RETURNED,
    REPORT_RELEASED,
    REPORT_IN_DOUBT,
    REPORT_REPLACED,
    REPORT_WITHDRAWN,
    RELEASE_REFUSED,
    LOGIN,
    LOGIN_FAILED,
    LOGOUT,
    SIGNING_FAILED,
    BACKUP_RESTORED
}
