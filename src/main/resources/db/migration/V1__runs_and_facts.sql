-- JSON is kept as bytes: what was received and what was published must come back exactly, NUL included.
-- Ids are in the "C" collation, whose order is that of code points.

-- A batch holds its lines' rows locked until it commits.
CREATE TABLE line (
    id            bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    instrument    text COLLATE "C" NOT NULL,
    method        text COLLATE "C" NOT NULL,
    last_batch_at timestamptz NOT NULL,
    UNIQUE (instrument, method)
);

CREATE TABLE definition (
    hash          text COLLATE "C" PRIMARY KEY,
    method        text NOT NULL,
    first_used_at timestamptz NOT NULL DEFAULT now(),
    json          bytea NOT NULL
);

-- Every revision of every run. Rows are only ever added.
-- No two indexes start with the same column, so that the planner can't take the wrong one before it has statistics.
CREATE TABLE run (
    line_id      bigint NOT NULL REFERENCES line,
    run_id       text COLLATE "C" NOT NULL,
    revision     integer NOT NULL,
    acquired_at  timestamptz NOT NULL,
    subject_kind text NOT NULL,
    subject      text COLLATE "C" NOT NULL,
    injection    boolean NOT NULL,
    spike_of     text COLLATE "C",
    excluded     boolean NOT NULL,
    received_at  timestamptz NOT NULL,
    decoded      bytea NOT NULL,
    original     bytea NOT NULL,
    PRIMARY KEY (run_id, line_id, revision)
);
CREATE INDEX run_by_subject ON run (subject, line_id);
CREATE INDEX run_by_spiked_sample ON run (spike_of, line_id) WHERE spike_of IS NOT NULL;
CREATE INDEX run_sample_injections ON run (line_id, acquired_at, run_id) WHERE subject_kind = 'sample' AND injection;

-- The runs that take part in evaluation.
CREATE VIEW counting_run AS
SELECT * FROM run
WHERE NOT excluded AND NOT EXISTS (
    SELECT FROM run later
    WHERE later.run_id = run.run_id AND later.line_id = run.line_id AND later.revision > run.revision);

CREATE TABLE memo (
    line_id bigint NOT NULL,
    track   text COLLATE "C" NOT NULL,
    at      timestamptz NOT NULL,
    run_id  text COLLATE "C" NOT NULL,
    json    bytea NOT NULL,
    PRIMARY KEY (line_id, track, at, run_id)
);

-- Each fact's head: where it stands now.
CREATE TABLE fact (
    id          text COLLATE "C" PRIMARY KEY,
    type        text COLLATE "C" NOT NULL,
    owner       text COLLATE "C",     -- a digest of the line and of evaluation's key; a rejection has none
    digest      text NOT NULL,
    definition  text,
    revision    integer NOT NULL,
    state       text NOT NULL,
    instrument  text COLLATE "C",
    method      text COLLATE "C",
    sample      text COLLATE "C",
    acquired_at timestamptz NOT NULL, -- for a rejection, when it was issued
    size        integer NOT NULL      -- of the revision's body, to bound a page without reading it
);
CREATE INDEX fact_by_owner ON fact (owner) WHERE state = 'current';
CREATE INDEX fact_by_time ON fact (type, acquired_at, id) WHERE state = 'current';
CREATE INDEX fact_by_instrument ON fact (instrument, type, acquired_at, id) WHERE state = 'current';
CREATE INDEX fact_by_method ON fact (method, type, acquired_at, id) WHERE state = 'current';
CREATE INDEX fact_by_sample ON fact (sample) WHERE state = 'current' AND sample IS NOT NULL;

-- Every revision of every fact. Rows are only ever added.
CREATE TABLE fact_revision (
    fact_id    text COLLATE "C" NOT NULL,
    revision   integer NOT NULL,
    issued_at  timestamptz NOT NULL, -- the received_at of the runs of its batch
    definition text,
    cause      text NOT NULL,        -- JSON: the runs that brought it
    input_key  bytea,                -- a rejection is published under the key of its input
    body       bytea NOT NULL,
    PRIMARY KEY (fact_id, revision)
);

CREATE TABLE outbox (
    id              bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    fact_id         text COLLATE "C" NOT NULL,
    revision        integer,     -- null: whichever is current when the row is read
    queued_at       timestamptz NOT NULL DEFAULT now(),
    postponed_until timestamptz
) WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000);
CREATE INDEX outbox_postponed ON outbox (fact_id) WHERE postponed_until IS NOT NULL;

CREATE TABLE relay_lease (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    holder   text NOT NULL,
    until    timestamptz NOT NULL
);
INSERT INTO relay_lease (holder, until) VALUES ('', '-infinity');
