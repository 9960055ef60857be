-- Each line has a chain, under the line's id. Chain 0 holds all else. An entry's hash covers its columns and the hash before it.
CREATE TABLE audit_entry (
    chain         bigint NOT NULL,
    number        bigint NOT NULL,
    at            timestamptz NOT NULL,
    revision      integer,
    authenticated boolean NOT NULL,
    action        text NOT NULL,
    user_name     text COLLATE "C",
    via           text NOT NULL,
    reason        text,
    instrument    text COLLATE "C",
    method        text COLLATE "C",
    sample        text COLLATE "C",
    run_id        text COLLATE "C",
    report        text COLLATE "C",
    details       text NOT NULL,
    hash          bytea NOT NULL,
    PRIMARY KEY (at, chain, number)
);
CREATE INDEX audit_by_sample ON audit_entry (sample) WHERE sample IS NOT NULL;
CREATE INDEX audit_by_run ON audit_entry (run_id) WHERE run_id IS NOT NULL;
CREATE INDEX audit_by_user ON audit_entry (user_name, at) WHERE user_name IS NOT NULL;

-- Where each chain ends, so that its last entries can't go unnoticed either. Appending locks the row.
CREATE TABLE audit_chain (
    chain  bigint PRIMARY KEY,
    length bigint NOT NULL,
    hash   bytea NOT NULL
);

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'rows of % are only ever added', TG_TABLE_NAME;
END $$;
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON audit_entry
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- Null for the rows that are here already, and so have no entry.
ALTER TABLE acknowledgement ADD audited boolean;
ALTER TABLE acknowledgement ALTER audited SET DEFAULT true;
ALTER TABLE run ADD audited boolean;
ALTER TABLE run ALTER audited SET DEFAULT true;

-- The methods and specifications that the service last started with. A column that doesn't apply is empty.
CREATE TABLE definition_in_force (
    instrument    text COLLATE "C" NOT NULL,
    method        text COLLATE "C" NOT NULL,
    specification text COLLATE "C" NOT NULL,
    json          bytea NOT NULL,
    PRIMARY KEY (instrument, method, specification)
);

-- Signs the header that says who sent a run.
CREATE TABLE sender_key (
    only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
    key      bytea NOT NULL
);
INSERT INTO sender_key (key) VALUES (uuid_send(gen_random_uuid()) || uuid_send(gen_random_uuid()));
