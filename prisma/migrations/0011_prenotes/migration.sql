-- A file of prenotes belongs to no payroll.
ALTER TABLE "BankFile" ALTER COLUMN "runId" DROP NOT NULL;

CREATE TABLE "Prenote" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "bankFileId" UUID NOT NULL,
    "traceNumber" TEXT NOT NULL,
    "frequency" TEXT NOT NULL,
    "employeeId" UUID NOT NULL,
    "routingNumber" TEXT NOT NULL,
    "accountType" "BankAccountType" NOT NULL,
    "accountNumberHash" TEXT NOT NULL,
    "lastDigits" TEXT NOT NULL,

    CONSTRAINT "Prenote_pkey" PRIMARY KEY ("districtId","bankFileId","traceNumber")
);

CREATE INDEX "Prenote_districtId_employeeId_idx" ON "Prenote"("districtId", "employeeId");

ALTER TABLE "Prenote" ADD CONSTRAINT "Prenote_districtId_bankFileId_fkey" FOREIGN KEY ("districtId", "bankFileId") REFERENCES "BankFile"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Prenote" ADD CONSTRAINT "Prenote_districtId_employeeId_fkey" FOREIGN KEY ("districtId", "employeeId") REFERENCES "Employee"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL protect_table('"Prenote"', 'SELECT, INSERT');

-- A prenote holds deposits back for some days, so pay depends on it.
CALL watch_table('"Prenote"', 'raise_input_versions', 'INSERT');
