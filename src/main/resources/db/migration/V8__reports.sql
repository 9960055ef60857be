-- Where each report stands. Each of its states is a row of fact_revision, under a head in fact, so that the relay publishes it.
CREATE TABLE report (
    id           text COLLATE "C" PRIMARY KEY,
    revision     integer NOT NULL,
    state        text COLLATE "C" NOT NULL,
    sample       text COLLATE "C" NOT NULL,
    submitted_at timestamptz NOT NULL,
    number       bigint UNIQUE -- given at its release
);
CREATE INDEX report_by_time ON report (submitted_at, id);
CREATE INDEX report_by_state ON report (state, submitted_at, id);
CREATE INDEX report_by_sample ON report (sample, submitted_at, id);

-- Finds the reports that a revised result is in.
CREATE TABLE report_result (
    result_id text COLLATE "C" NOT NULL,
    report_id text COLLATE "C" NOT NULL,
    PRIMARY KEY (result_id, report_id)
);

CREATE TABLE report_file (
    report_id text COLLATE "C" PRIMARY KEY,
    pdf       bytea NOT NULL
);
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON report_file
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
