-- What the console filters by, so that it needn't read the facts' bodies.
ALTER TABLE fact
    ADD readiness text,             -- of a result: 'final', or the status of the entry that is furthest from it
    ADD words    text COLLATE "C"; -- of a result: its sample and its labels' values, in lower case

UPDATE fact SET
    readiness = coalesce((
        SELECT status FROM jsonb_array_elements(result -> 'analytes') entry
        JOIN unnest(ARRAY['pending', 'repeat', 'held', 'rejected']) WITH ORDINALITY AS rank (status, distance)
            ON status = entry ->> 'status'
        ORDER BY distance DESC LIMIT 1),
        CASE jsonb_array_length(result -> 'analytes') WHEN 0 THEN 'held' ELSE 'final' END),
    -- lower() folds Cyrillic only in some locales.
    words = lower(translate(
        concat_ws(E'\n', sample, (SELECT string_agg(value, E'\n') FROM jsonb_each_text(result -> 'labels'))) COLLATE "default",
        'АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ', 'абвгдеёжзийклмнопрстуфхцчшщъыьэюя'))
FROM fact_revision last, LATERAL (
    SELECT CASE WHEN position('{"type":"result"'::bytea IN body) = 1 THEN convert_from(body, 'UTF8')::jsonb END) AS parsed (result)
WHERE type = 'result' AND last.fact_id = id AND last.revision = fact.revision;

CREATE INDEX fact_unfinished ON fact (acquired_at, id) WHERE state = 'current' AND readiness <> 'final';

-- An acknowledgement answers one revision of an alert. Rows are only ever added.
CREATE TABLE acknowledgement (
    fact_id  text COLLATE "C" NOT NULL,
    revision integer NOT NULL,
    at       timestamptz NOT NULL,
    analyst  text NOT NULL,
    cause    text NOT NULL,
    action   text NOT NULL,
    PRIMARY KEY (fact_id, revision, at)
);
