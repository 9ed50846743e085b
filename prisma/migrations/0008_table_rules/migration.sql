-- Annuity rates go by year. Row-level security binds the owner too, so each district has its turn.
DO $$
DECLARE
  district integer;
BEGIN
  FOR district IN SELECT list_districts(false) LOOP
    PERFORM set_config('pecan.district', district::text, true);
    INSERT INTO "AnnuityRate" (id, year, "deferredCompEmployeePercent", "deferredCompEmployerPercent",
      "ficaAlternativeEmployeePercent", "ficaAlternativeEmployerPercent")
    SELECT gen_random_uuid(), 2024, "deferredCompEmployeePercent", "deferredCompEmployerPercent",
      "ficaAlternativeEmployeePercent", "ficaAlternativeEmployerPercent"
    FROM "PayrollOptions" WHERE "districtId" = district AND num_nonnulls(
      "deferredCompEmployeePercent", "deferredCompEmployerPercent",
      "ficaAlternativeEmployeePercent", "ficaAlternativeEmployerPercent") > 0;
  END LOOP;
END $$;

ALTER TABLE "PayrollOptions"
  DROP COLUMN "deferredCompEmployeePercent", DROP COLUMN "deferredCompEmployerPercent",
  DROP COLUMN "ficaAlternativeEmployeePercent", DROP COLUMN "ficaAlternativeEmployerPercent";

CALL protect_table('"AbsenceReason"');
CALL protect_table('"LeaveType"');
CALL protect_table('"LeaveTypeReason"');
CALL protect_table('"LeavePolicy"');
CALL protect_table('"LeaveRate"');
CALL protect_table('"LeaveSequence"');
CALL protect_table('"LeaveUnit"');
CALL protect_table('"LeaveBalance"');
CALL protect_table('"LeaveEntry"', 'SELECT, INSERT');
CALL protect_table('"ExtraDuty"');
CALL protect_table('"LawEdition"');
CALL protect_table('"AnnuityRate"');
CALL protect_table('"UnemploymentRate"');
CALL protect_table('"WorkersCompCode"');
CALL protect_table('"AnnualSalary"');
CALL protect_table('"PayRate"');
CALL protect_table('"MidpointRange"');
CALL protect_table('"ExtraDutyCode"');
CALL protect_table('"WorkCalendar"');
CALL protect_table('"CalendarDay"');
CALL protect_table('"AccrualCode"');
CALL protect_table('"AccrualDays"');
CALL protect_table('"AccrualExpense"');
CALL protect_table('"AuxiliaryRole"');
CALL protect_table('"Vendor"');
CALL protect_table('"PersonnelCode"');

CALL watch_table('"ExtraDuty"', 'raise_input_versions', 'INSERT', 'UPDATE', 'DELETE');
CALL watch_table('"ExtraDutyCode"', 'raise_tables_version', 'UPDATE');
CALL watch_table('"AnnuityRate"', 'raise_tables_version', 'INSERT', 'UPDATE', 'DELETE');
CALL watch_table('"LawEdition"', 'raise_tables_version', 'INSERT', 'UPDATE', 'DELETE');

-- A hire moves the next number on, which must not have everyone calculated again.
DROP TRIGGER version_on_update ON "PayrollOptions";
CREATE TRIGGER version_on_update AFTER UPDATE ON "PayrollOptions" REFERENCING NEW TABLE AS touched
  FOR EACH ROW WHEN (to_jsonb(OLD) - 'nextEmployeeNumber' <> to_jsonb(NEW) - 'nextEmployeeNumber')
  EXECUTE FUNCTION raise_tables_version();

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "LeaveEntry"
  EXECUTE FUNCTION refuse_change();

ALTER TABLE "ExtraDuty" ADD CONSTRAINT remainder_within_amount
  CHECK ("remainingAmount" BETWEEN 0 AND amount AND "remainingPayments" >= 0);

CREATE FUNCTION refuse_if_date_posted() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (
    SELECT FROM "PayRun"
    WHERE ("districtId", "payDateId") = (OLD."districtId", OLD.id) AND status = 'posted')
  THEN
    RAISE 'A posted pay date cannot be changed' USING ERRCODE = 'PE001';
  END IF;
  RETURN NEW;
END $$;

CREATE TRIGGER locked_once_posted BEFORE UPDATE ON "PayDate"
  FOR EACH ROW EXECUTE FUNCTION refuse_if_date_posted();
