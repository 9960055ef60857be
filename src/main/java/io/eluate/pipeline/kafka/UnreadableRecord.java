package io.eluate.pipeline.kafka;

/** A record that unpacks to more than Eluate takes, or than its heap can hold. Only its place is known. */
public record UnreadableRecord(String topic, int partition, long offset) {}
