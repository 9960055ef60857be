-- How far the relay has accounted for each fact topic's records, so that the next relay can go on from there.
CREATE TABLE checked_offset (
    topic       text NOT NULL,
    partition   integer NOT NULL,
    next_offset bigint NOT NULL,
    PRIMARY KEY (topic, partition)
);
