package io.eluate.pipeline.kafka;

import io.quarkus.logging.LoggingFilter;
import java.util.List;
import java.util.logging.Filter;
import java.util.logging.LogRecord;

/** Drops the connector's stack trace for each record that is not sent or committed. Eluate tells of the cause, once. */
@LoggingFilter(name = "kafka-connector")
public final class ConnectorLogFilter implements Filter {
    private static final List<String> FOR_EACH_RECORD = List.of("SRMSG18206", "SRMSG18212", "SRMSG18259");

    @Override
    public boolean isLoggable(LogRecord entry) {
        String message = entry.getMessage();
        return message == null || FOR_EACH_RECORD.stream().noneMatch(message::startsWith);
    }
}
