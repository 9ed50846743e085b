-- A draft records the versions that it read. These triggers are how it is known to be stale.

CREATE FUNCTION raise_input_versions() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format($sql$
    INSERT INTO "InputVersion" ("districtId", "employeeId", version)
    SELECT DISTINCT "districtId", %I, 1 FROM touched ORDER BY 1, 2
    ON CONFLICT ("districtId", "employeeId") DO UPDATE SET version = "InputVersion".version + 1$sql$,
    CASE TG_TABLE_NAME WHEN 'Employee' THEN 'id' ELSE 'employeeId' END);
  RETURN NULL;
END $$;

CREATE FUNCTION raise_tables_version() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE "District" SET "tablesVersion" = "tablesVersion" + 1
  WHERE id IN (SELECT "districtId" FROM touched);
  RETURN NULL;
END $$;

CREATE PROCEDURE watch_table(target regclass, raiser regproc, VARIADIC events text[])
LANGUAGE plpgsql AS $$
DECLARE
  event text;
BEGIN
  FOREACH event IN ARRAY events LOOP
    EXECUTE format(
      'CREATE TRIGGER %I AFTER %s ON %s REFERENCING %s TABLE AS touched EXECUTE FUNCTION %s()',
      'version_on_' || lower(event), event, target,
      CASE event WHEN 'DELETE' THEN 'OLD' ELSE 'NEW' END, raiser);
  END LOOP;
END $$;

REVOKE ALL ON PROCEDURE watch_table FROM PUBLIC;

CALL watch_table('"Employee"', 'raise_input_versions', 'INSERT', 'UPDATE');
CALL watch_table('"PayRecord"', 'raise_input_versions', 'INSERT', 'UPDATE', 'DELETE');
CALL watch_table('"Job"', 'raise_input_versions', 'INSERT', 'UPDATE', 'DELETE');
CALL watch_table('"Contract"', 'raise_input_versions', 'INSERT', 'UPDATE', 'DELETE');
CALL watch_table('"Distribution"', 'raise_input_versions', 'INSERT', 'UPDATE', 'DELETE');
CALL watch_table('"Deduction"', 'raise_input_versions', 'INSERT', 'UPDATE', 'DELETE');
CALL watch_table('"BankAccount"', 'raise_input_versions', 'INSERT', 'UPDATE', 'DELETE');

-- A removed employee takes their version and their draft paychecks with them.
CALL watch_table('"Employee"', 'raise_tables_version', 'DELETE');
CALL watch_table('"PayrollOptions"', 'raise_tables_version', 'UPDATE');
CALL watch_table('"Fund"', 'raise_tables_version', 'INSERT', 'UPDATE', 'DELETE');
-- A code matters only through the employees who use it, so adding or removing one changes no pay.
CALL watch_table('"JobCode"', 'raise_tables_version', 'UPDATE');
CALL watch_table('"Account"', 'raise_tables_version', 'UPDATE');
CALL watch_table('"Bank"', 'raise_tables_version', 'UPDATE');
CALL watch_table('"DeductionCode"', 'raise_tables_version', 'UPDATE');
CALL watch_table('"PayDate"', 'raise_tables_version', 'UPDATE');

-- Year to date is an input too.
CREATE FUNCTION raise_versions_of_paid() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE "InputVersion" SET version = version + 1
  WHERE "districtId" = NEW."districtId" AND "employeeId" IN (
    SELECT "employeeId" FROM "Paycheck" WHERE "districtId" = NEW."districtId" AND "runId" = NEW.id);
  RETURN NULL;
END $$;

CREATE TRIGGER version_on_post AFTER UPDATE OF status ON "PayRun"
  FOR EACH ROW WHEN (NEW.status = 'posted') EXECUTE FUNCTION raise_versions_of_paid();
