-- Of an alert: its last revision that has been acknowledged. With it the open alerts are found without reading the answered ones.
ALTER TABLE fact ADD answered integer;

UPDATE fact SET answered = last.revision
FROM (SELECT fact_id, max(revision) AS revision FROM acknowledgement GROUP BY fact_id) last
WHERE last.fact_id = id;

CREATE INDEX fact_open_alerts ON fact (instrument, method, acquired_at)
WHERE state = 'current' AND type = 'alert' AND answered IS DISTINCT FROM revision;
