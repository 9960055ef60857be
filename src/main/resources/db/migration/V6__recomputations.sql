-- The hashes of the definitions that a line has been evaluated under since it was last recomputed.
ALTER TABLE line ADD definitions text[] NOT NULL DEFAULT '{}';

UPDATE line SET definitions = used.definitions
FROM (SELECT instrument, method, array_agg(DISTINCT definition) AS definitions FROM fact
      WHERE state = 'current' AND type <> 'rejection' AND definition IS NOT NULL GROUP BY 1, 2) used
WHERE (used.instrument, used.method) = (line.instrument, line.method);

-- Who had a line evaluated afresh, and why. Rows are only ever added.
CREATE TABLE recomputation (
    id         bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    line_id    bigint NOT NULL,
    at         timestamptz NOT NULL, -- the issued_at of its revisions
    analyst    text NOT NULL,
    reason     text NOT NULL,
    definition text NOT NULL
);
CREATE INDEX recomputation_by_line ON recomputation (line_id, id);

-- No foreign key, which every batch would pay for.
ALTER TABLE fact_revision ADD recomputation bigint;

-- What run.decoded held until a recomputation replaced it, so that an earlier report keeps its runs. Rows are only ever added.
CREATE TABLE earlier_decoding (
    run_id      text COLLATE "C" NOT NULL,
    line_id     bigint NOT NULL,
    revision    integer NOT NULL,
    replaced_at timestamptz NOT NULL,
    decoded     bytea NOT NULL,
    PRIMARY KEY (run_id, line_id, revision, replaced_at)
);
