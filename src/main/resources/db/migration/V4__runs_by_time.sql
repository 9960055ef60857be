-- An injection that was sent twice is found by its time, whatever its role.
CREATE INDEX run_by_time ON run (line_id, acquired_at, run_id);
DROP INDEX run_sample_injections;
