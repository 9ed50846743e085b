ALTER TABLE "District" ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY district ON "District" USING (id = (SELECT current_district()));
-- Being a demo is fixed at creation.
GRANT SELECT, INSERT,
  UPDATE (name, "timeZone", "unfinishedDemoSize", "wrappedKey", "tablesVersion")
  ON "District" TO pecan_app;
GRANT USAGE ON SEQUENCE "District_id_seq" TO pecan_app;

CALL protect_table('"User"');
CALL protect_table('"SignInThrottle"');
CALL protect_table('"AuditLink"', 'SELECT, INSERT');
CALL protect_table('"AuditEntry"', 'SELECT, INSERT');
CALL protect_table('"Task"');
CALL protect_table('"StoredFile"');
CALL protect_table('"ChangeSet"');
CALL protect_table('"ChangeSetPart"', 'SELECT, INSERT, DELETE');

CALL protect_table('"PayrollOptions"');
CALL protect_table('"BankFileOptions"');
CALL protect_table('"Campus"');
CALL protect_table('"JobCode"');
CALL protect_table('"Fund"');
CALL protect_table('"Account"');
CALL protect_table('"Bank"');
CALL protect_table('"DeductionCode"');
CALL protect_table('"PayDate"');

CALL protect_table('"Employee"');
CALL protect_table('"InputVersion"', 'SELECT, INSERT, UPDATE');
CALL protect_table('"PayRecord"');
CALL protect_table('"Job"');
CALL protect_table('"Contract"');
CALL protect_table('"Distribution"');
CALL protect_table('"Deduction"');
CALL protect_table('"BankAccount"');

CALL protect_table('"PayRun"');
CALL protect_table('"RunOutcome"', 'SELECT, INSERT, DELETE');
CALL protect_table('"Paycheck"', 'SELECT, INSERT, DELETE');
CALL protect_table('"PaycheckLine"', 'SELECT, INSERT, DELETE');
CALL protect_table('"PaycheckCharge"', 'SELECT, INSERT, DELETE');
CALL protect_table('"PaycheckPayment"', 'SELECT, INSERT, DELETE');
CALL protect_table('"BankFile"', 'SELECT, INSERT');
CALL protect_table('"BankFileEntry"', 'SELECT, INSERT');

-- The few questions that have no district. They run as the owner, and answer with ids only.
CREATE POLICY look_up ON "District" FOR SELECT TO CURRENT_USER USING (true);
CREATE POLICY look_up ON "Task" FOR SELECT TO CURRENT_USER USING (true);

CREATE FUNCTION find_district(wanted text) RETURNS integer
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp
  RETURN (SELECT id FROM "District" WHERE slug = wanted);

CREATE FUNCTION list_districts(demos_only boolean) RETURNS SETOF integer
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp
BEGIN ATOMIC
  SELECT id FROM "District" WHERE "isDemo" OR NOT demos_only ORDER BY id;
END;

CREATE FUNCTION unfinished_tasks() RETURNS TABLE ("districtId" integer, id uuid, attempts integer)
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp
BEGIN ATOMIC
  SELECT t."districtId", t.id, t.attempts FROM "Task" t
  WHERE t.status IN ('queued', 'running') ORDER BY t.id;
END;

REVOKE ALL ON FUNCTION find_district, list_districts, unfinished_tasks FROM PUBLIC;
GRANT EXECUTE ON FUNCTION find_district, list_districts, unfinished_tasks TO pecan_app;
GRANT SELECT ON _prisma_migrations TO pecan_app;
