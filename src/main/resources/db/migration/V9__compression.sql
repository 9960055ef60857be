-- From here on, runs, memos and revisions are written as store.Compression has it. The rows that are here stay as they are.
-- A short run is one value: run.original then starts with the decoded run, and run.decoded is null.
-- The sizes are of the bytes as they were received or published, and are null in earlier rows.
ALTER TABLE run
    ALTER decoded DROP NOT NULL,
    ADD size integer,
    ALTER decoded SET STORAGE EXTERNAL,
    ALTER original SET STORAGE EXTERNAL;
ALTER TABLE fact_revision ADD size integer, ALTER body SET STORAGE EXTERNAL;
ALTER TABLE memo ALTER json SET STORAGE EXTERNAL;

-- The ids took two thirds of these, only to order the few facts of one time. Without them such facts share an entry.
DROP INDEX fact_by_time, fact_by_instrument, fact_by_method;
CREATE INDEX fact_by_time ON fact (type, acquired_at) WHERE state = 'current';
CREATE INDEX fact_by_instrument ON fact (instrument, type, acquired_at) WHERE state = 'current';
CREATE INDEX fact_by_method ON fact (method, type, acquired_at) WHERE state = 'current';

-- Analysed with a few rows, a line would seem to have one run, and the planner would scan the line's runs to find one.
ALTER TABLE run ALTER line_id SET (n_distinct = 1);
