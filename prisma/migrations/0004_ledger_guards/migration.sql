ALTER TABLE "Paycheck"
  ADD CONSTRAINT net_adds_up CHECK (
    net = gross - withholding - "socialSecurity" - medicare - "trsMember" - "trsCare" - deductions),
  -- A former system's void arrives as an opening balance with negative pay.
  ADD CONSTRAINT net_not_negative CHECK (net >= 0 OR "reversesId" IS NOT NULL OR gross < 0);
ALTER TABLE "PaycheckPayment" ADD CONSTRAINT whole_account CHECK (
  num_nulls("routingNumber", "accountType", "accountNumberSealed", "lastDigits") IN (0, 4));
ALTER TABLE "PayRun" ADD CONSTRAINT has_pay_date CHECK ((kind = 'opening') = ("payDateId" IS NULL));
ALTER TABLE "PayDate" ADD CONSTRAINT period_in_order CHECK ("periodBegin" <= "periodEnd");
ALTER TABLE "Contract"
  ADD CONSTRAINT balance_within_total CHECK (balance BETWEEN 0 AND total),
  ADD CONSTRAINT payments_counted CHECK ("annualPayments" > 0 AND "remainingPayments" >= 0);
ALTER TABLE "Deduction" ADD CONSTRAINT payments_counted CHECK ("remainingPayments" BETWEEN 0 AND 99);

CREATE UNIQUE INDEX one_open_contract ON "Contract" ("districtId", "jobId") WHERE NOT ended;
CREATE UNIQUE INDEX one_remainder_account ON "BankAccount" ("districtId", "employeeId", frequency)
  WHERE amount IS NULL;
CREATE UNIQUE INDEX one_fixed_deposit_an_account
  ON "BankAccount" ("districtId", "employeeId", frequency, "bankId", type, "numberHash")
  WHERE amount IS NOT NULL;

-- Every refusal to change history has this error code.
CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE 'Rows of % cannot be changed', TG_TABLE_NAME USING ERRCODE = 'PE001';
END $$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "AuditLink"
  EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "AuditEntry"
  EXECUTE FUNCTION refuse_change();
-- A link's entries are written by the transaction that wrote the link, and by no later one.
CREATE FUNCTION refuse_if_linked_earlier() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (
    SELECT FROM "AuditLink" l
    WHERE ("districtId", sequence) IN (SELECT "districtId", sequence FROM touched)
      AND l.xmin <> pg_current_xact_id()::xid)
  THEN
    RAISE 'A link of the audit trail cannot be changed' USING ERRCODE = 'PE001';
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER none_added AFTER INSERT ON "AuditEntry" REFERENCING NEW TABLE AS touched
  EXECUTE FUNCTION refuse_if_linked_earlier();

CREATE TRIGGER posted_once BEFORE UPDATE OR DELETE ON "PayRun"
  FOR EACH ROW WHEN (OLD.status = 'posted') EXECUTE FUNCTION refuse_change();

-- It runs as the owner, so that a run is seen whatever frequencies the caller has. The lock makes
-- a write and a posting of the same run take turns.
CREATE FUNCTION refuse_if_posted() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = public, pg_temp AS $$
DECLARE
  runs uuid[];
BEGIN
  IF TG_TABLE_NAME = 'Paycheck' THEN
    runs := ARRAY(SELECT DISTINCT "runId" FROM touched);
  ELSE
    runs := ARRAY(
      SELECT DISTINCT (
        SELECT "runId" FROM "Paycheck" p WHERE (p."districtId", p.id) = (t."districtId", t."paycheckId"))
      FROM (SELECT DISTINCT "districtId", "paycheckId" FROM touched) t);
  END IF;
  IF 'posted' = ANY (ARRAY(
    SELECT status FROM "PayRun"
    WHERE "districtId" IN (SELECT "districtId" FROM touched) AND id = ANY (runs) FOR SHARE))
  THEN
    RAISE 'A posted paycheck cannot be changed' USING ERRCODE = 'PE001';
  END IF;
  RETURN NULL;
END $$;

-- A draft's rows are replaced, never updated.
CREATE PROCEDURE guard_ledger_table(target regclass) LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('CREATE TRIGGER never_updated BEFORE UPDATE OR TRUNCATE ON %s
    EXECUTE FUNCTION refuse_change()', target);
  EXECUTE format('CREATE TRIGGER none_added AFTER INSERT ON %s REFERENCING NEW TABLE AS touched
    EXECUTE FUNCTION refuse_if_posted()', target);
  EXECUTE format('CREATE TRIGGER none_removed AFTER DELETE ON %s REFERENCING OLD TABLE AS touched
    EXECUTE FUNCTION refuse_if_posted()', target);
END $$;

REVOKE ALL ON PROCEDURE guard_ledger_table FROM PUBLIC;

CALL guard_ledger_table('"Paycheck"');
CALL guard_ledger_table('"PaycheckLine"');
CALL guard_ledger_table('"PaycheckCharge"');
CALL guard_ledger_table('"PaycheckPayment"');
