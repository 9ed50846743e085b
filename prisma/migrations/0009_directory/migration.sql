-- Under "C", the words that start alike are one range of an index, whatever the server's locale.
CREATE TABLE "DirectoryKey" (
  "districtId" INTEGER NOT NULL DEFAULT current_district(),
  "employeeId" UUID NOT NULL,
  "frequency" TEXT NOT NULL,
  "active" BOOLEAN NOT NULL,
  "name" TEXT COLLATE "C" NOT NULL,
  "number" TEXT COLLATE "C" NOT NULL,
  "job" TEXT COLLATE "C",
  "campus" TEXT COLLATE "C",
  PRIMARY KEY ("districtId", "employeeId", "frequency")
);
CREATE INDEX ON "DirectoryKey" ("districtId", "frequency", "active", "name", "number");
CREATE INDEX ON "DirectoryKey" ("districtId", "frequency", "active", "number");
CREATE INDEX ON "DirectoryKey" ("districtId", "frequency", "active", "job", "number");
CREATE INDEX ON "DirectoryKey" ("districtId", "frequency", "active", "campus", "number");

CREATE TABLE "DirectoryWord" (
  LIKE "DirectoryKey" INCLUDING DEFAULTS,
  "word" TEXT COLLATE "C" NOT NULL,
  "words" TEXT COLLATE "C" NOT NULL,
  PRIMARY KEY ("districtId", "employeeId", "frequency", "word")
);
CREATE INDEX ON "DirectoryWord" ("districtId", "word");

CREATE TABLE "Headcount" (
  "districtId" INTEGER NOT NULL DEFAULT current_district(),
  "frequency" TEXT NOT NULL,
  "active" BOOLEAN NOT NULL,
  "payRecords" INTEGER NOT NULL,
  PRIMARY KEY ("districtId", "frequency", "active")
);

CALL protect_table('"DirectoryKey"', 'SELECT');
CALL protect_table('"DirectoryWord"', 'SELECT');
CALL protect_table('"Headcount"', 'SELECT');

-- What the copies should hold. The triggers write these rows, and `pecan verify` compares with them.
-- Each LIMIT keeps its look-up a probe of an index, even when an import has outrun the statistics.
CREATE VIEW due_directory_keys WITH (security_invoker) AS
SELECT r."districtId", r."employeeId", r.frequency, r.active, e.name, e.number,
  (SELECT search_text(c.title)
    FROM "Job" j JOIN "JobCode" c ON (c."districtId", c.id) = (j."districtId", j."jobCodeId")
    WHERE (j."districtId", j."employeeId", j.frequency) = (r."districtId", r."employeeId", r.frequency)
      AND j.primary
    ORDER BY c.title LIMIT 1) AS job,
  (SELECT code FROM "Campus" c WHERE (c."districtId", c.id) = (r."districtId", r."campusId")) AS campus
FROM "PayRecord" r, LATERAL (
  -- A tab sorts before a space, which puts "De, Zoe" before "De la Loma, Ana".
  SELECT search_text("lastName" || E'\t' || "firstName") AS name, number FROM "Employee"
  WHERE ("districtId", id) = (r."districtId", r."employeeId") LIMIT 1) e;

-- O'Neil-Ray has the words oneil, ray and oneilray.
CREATE VIEW due_directory_words WITH (security_invoker) AS
SELECT k.*, word, ' ' || array_to_string(e.words, ' ') AS words
FROM "DirectoryKey" k, LATERAL (
  SELECT ARRAY(
    SELECT DISTINCT search_text(part) COLLATE "C"
    FROM unnest(ARRAY[number, "firstName", "middleName", "lastName"]) whole,
      unnest(string_to_array(translate(whole, '-,', '  '), ' ') || replace(whole, ' ', '')) part
    WHERE part <> '' ORDER BY 1) AS words
  FROM "Employee" WHERE ("districtId", id) = (k."districtId", k."employeeId") LIMIT 1) e,
  unnest(e.words) word;

GRANT SELECT ON due_directory_keys, due_directory_words TO pecan_app;

-- Writes these people's copies afresh. The district is given by a subquery, as in the policies, so
-- that the planner does not take one that is missing from its statistics to be empty.
CREATE FUNCTION refresh_directory(district integer, people uuid[]) RETURNS void
LANGUAGE plpgsql SET plan_cache_mode = force_custom_plan AS $$
BEGIN
  -- Waits for a code that is being renamed. The second key is apart from those in locks.ts.
  PERFORM pg_advisory_xact_lock_shared(district, -1);

  WITH removed AS (
    DELETE FROM "DirectoryKey" WHERE "districtId" = (SELECT district) AND "employeeId" = ANY (people)
    RETURNING frequency, active, -1 AS change
  ), added AS (
    SELECT frequency, active, 1 FROM "PayRecord"
    WHERE "districtId" = (SELECT district) AND "employeeId" = ANY (people))
  INSERT INTO "Headcount"
  SELECT district, frequency, active, sum(change) FROM (TABLE removed UNION ALL TABLE added) changes
  GROUP BY frequency, active HAVING sum(change) <> 0 ORDER BY frequency, active
  ON CONFLICT ("districtId", frequency, active)
    DO UPDATE SET "payRecords" = "Headcount"."payRecords" + excluded."payRecords";

  INSERT INTO "DirectoryKey" SELECT * FROM due_directory_keys
  WHERE "districtId" = (SELECT district) AND "employeeId" = ANY (people);

  DELETE FROM "DirectoryWord" WHERE "districtId" = (SELECT district) AND "employeeId" = ANY (people);
  -- In order, so that a search reads few pages of what an import wrote.
  INSERT INTO "DirectoryWord" SELECT * FROM due_directory_words
  WHERE "districtId" = (SELECT district) AND "employeeId" = ANY (people) ORDER BY word;

  IF cardinality(people) >= 200 THEN
    PERFORM analyze_if_grown('"DirectoryKey"'), analyze_if_grown('"DirectoryWord"');
  END IF;
END $$;

-- The triggers run as the owner, because a new name holds in frequencies that its typist may lack.
-- This one's argument is the columns that the copies depend on.
CREATE FUNCTION refresh_changed_people() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = public, pg_temp AS $$
DECLARE
  added text := format('SELECT "districtId", %s FROM added', TG_ARGV[0]);
  removed text := format('SELECT "districtId", %s FROM removed', TG_ARGV[0]);
BEGIN
  EXECUTE format(
    'SELECT refresh_directory("districtId", array_agg(DISTINCT "employeeId"))
     FROM (%s) changed GROUP BY "districtId"',
    CASE TG_OP WHEN 'INSERT' THEN added WHEN 'DELETE' THEN removed
      ELSE format('(%1$s EXCEPT %2$s) UNION ALL (%2$s EXCEPT %1$s)', added, removed) END);
  RETURN NULL;
END $$;

-- Triggers fire in order of name, so version_on_… has locked each person's InputVersion by now, and
-- two changes to one person take turns.
DO $$
DECLARE
  target text;
  columns text;
  event text;
  transitions text;
BEGIN
  FOR target, columns, event, transitions IN
    SELECT * FROM (VALUES
      ('Employee', 'id AS "employeeId", number, "firstName", "middleName", "lastName"'),
      ('PayRecord', '"employeeId", frequency, active, "campusId"'),
      ('Job', '"employeeId", frequency, "jobCodeId", "primary"')) sources (source, _), (VALUES
      ('insert', 'NEW TABLE AS added'),
      ('update', 'NEW TABLE AS added OLD TABLE AS removed'),
      ('delete', 'OLD TABLE AS removed')) events (operation, _)
    -- A person who is being added or removed has no pay record.
    WHERE source <> 'Employee' OR operation = 'update'
  LOOP
    EXECUTE format(
      'CREATE TRIGGER %I AFTER %s ON %I REFERENCING %s EXECUTE FUNCTION refresh_changed_people(%L)',
      'write_directory_on_' || event, event, target, transitions, columns);
  END LOOP;
END $$;

CREATE FUNCTION refresh_holders_of_code() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = public, pg_temp AS $$
BEGIN
  -- Someone who is being given the code at this moment would otherwise keep its old name.
  PERFORM pg_advisory_xact_lock(NEW."districtId", -1);
  EXECUTE format(
    'SELECT refresh_directory($1, ARRAY(SELECT "employeeId" FROM %I WHERE "districtId" = $1 AND %I = $2))',
    TG_ARGV[0], TG_ARGV[1]) USING NEW."districtId", NEW.id;
  RETURN NULL;
END $$;

CREATE TRIGGER write_directory_on_update AFTER UPDATE ON "JobCode" FOR EACH ROW
  WHEN (OLD.title <> NEW.title) EXECUTE FUNCTION refresh_holders_of_code('Job', 'jobCodeId');
CREATE TRIGGER write_directory_on_update AFTER UPDATE ON "Campus" FOR EACH ROW
  WHEN (OLD.code <> NEW.code) EXECUTE FUNCTION refresh_holders_of_code('PayRecord', 'campusId');

-- For the owner, whom row-level security may bind too.
CREATE FUNCTION rebuild_directory(district integer) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  PERFORM set_config('pecan.district', district::text, true), pg_advisory_xact_lock(district, -1);
  DELETE FROM "DirectoryKey" WHERE "districtId" = district;
  DELETE FROM "DirectoryWord" WHERE "districtId" = district;
  DELETE FROM "Headcount" WHERE "districtId" = district;
  PERFORM refresh_directory(district, ARRAY(SELECT id FROM "Employee" WHERE "districtId" = district));
END $$;

REVOKE ALL ON FUNCTION
  refresh_directory, refresh_changed_people, refresh_holders_of_code, rebuild_directory FROM PUBLIC;

SELECT rebuild_directory(district) FROM list_districts(false) district;
