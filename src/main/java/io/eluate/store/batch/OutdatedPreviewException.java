package io.eluate.store.batch;

/** Recomputing would no longer do what the preview showed, so nothing was changed. */
public final class OutdatedPreviewException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutdatedPreviewException() {
        super(
                "Recomputing the line would not do what the preview with this digest showed, so nothing was changed. Preview it again.");
    }
}
