-- Compressing a result took longer than all the rest of storing it. Only a row that doesn't fit a page is compressed now.
ALTER TABLE fact_revision SET (toast_tuple_target = 8160);
ALTER TABLE memo SET (toast_tuple_target = 8160);
ALTER TABLE run SET (toast_tuple_target = 8160);

-- It was looked up for every run, although a batch holds its lines locked and no line is ever deleted.
ALTER TABLE run DROP CONSTRAINT run_line_id_fkey;

-- Looked up with the condition that the other partial indexes share, a small table let the planner scan one of those.
DROP INDEX fact_by_owner;
CREATE INDEX fact_by_owner ON fact (owner);
