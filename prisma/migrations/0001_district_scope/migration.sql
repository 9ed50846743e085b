-- The web app and the worker act as this role, which row-level security binds.
DO $$
BEGIN
  IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = 'pecan_app') THEN
    CREATE ROLE pecan_app NOLOGIN;
  END IF;
  -- Lets one connection string serve both migrations and the app.
  IF NOT pg_has_role(current_user, 'pecan_app', 'SET') THEN
    GRANT pecan_app TO CURRENT_USER WITH INHERIT FALSE, SET TRUE;
  END IF;
EXCEPTION WHEN insufficient_privilege THEN
  NULL; -- An administrator made the role, and the app signs in as it.
END $$;

GRANT USAGE ON SCHEMA public TO pecan_app;

-- A setting that has been used and has ended reads as an empty string. It means no district.
CREATE FUNCTION current_district() RETURNS integer LANGUAGE sql STABLE PARALLEL SAFE
  RETURN nullif(current_setting('pecan.district', true), '')::integer;

CREATE FUNCTION current_frequencies() RETURNS text[] LANGUAGE sql STABLE PARALLEL SAFE
  RETURN string_to_array(coalesce(current_setting('pecan.frequencies', true), ''), ',');

-- Confines a table to the current district and, if it names frequencies, to the granted ones.
-- The frequency policy tests the role's name, because "TO pecan_app" would also bind an owner who
-- was granted that role, and blind the functions that run as the owner.
CREATE PROCEDURE protect_table(target regclass, privileges text DEFAULT 'SELECT, INSERT, UPDATE, DELETE')
LANGUAGE plpgsql AS $$
DECLARE
  columns text[] := ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = target);
BEGIN
  EXECUTE format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY', target);
  EXECUTE format(
    'CREATE POLICY district ON %s USING ("districtId" = (SELECT current_district()))', target);
  IF 'frequency' = ANY (columns) THEN
    EXECUTE format($sql$
      ALTER TABLE %s ADD CONSTRAINT known_frequency
      CHECK (frequency IN ('4', '5', '6', 'D', 'E', 'F'))$sql$, target);
    EXECUTE format($sql$
      CREATE POLICY frequency ON %s AS RESTRICTIVE USING (
        frequency = ANY ((SELECT current_frequencies())::text[]) OR frequency IS NULL
        OR (SELECT current_user <> 'pecan_app'))$sql$, target);
  ELSIF 'frequencies' = ANY (columns) THEN
    EXECUTE format($sql$
      CREATE POLICY frequency ON %s AS RESTRICTIVE USING (
        frequencies <@ (SELECT current_frequencies())
        OR (SELECT current_user <> 'pecan_app'))$sql$, target);
  END IF;
  EXECUTE format('GRANT %s ON %s TO pecan_app', privileges, target);
END $$;

REVOKE ALL ON PROCEDURE protect_table FROM PUBLIC;

-- Text as a search compares it: lower case, with no accents or punctuation.
CREATE FUNCTION search_text(words text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN regexp_replace(
    translate(lower(normalize(words, NFD)), 'đĐøØłŁ', 'ddooll'), '[\u0300-\u036f''’.,-]', '', 'g');
