ALTER TYPE "JournalKind" ADD VALUE 'yearEndAccrual';
ALTER TYPE "JournalKind" ADD VALUE 'yearEndReversal';

ALTER TABLE "Contract" ALTER COLUMN "jobId" DROP NOT NULL;

ALTER TABLE "PayRecord" ADD COLUMN     "asCopied" JSONB,
ADD COLUMN     "copiedFor" INTEGER;

CREATE TABLE "BudgetAccount" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "schoolYear" INTEGER NOT NULL,
    "code" TEXT NOT NULL,
    "description" TEXT,
    "requested" DECIMAL(14,2) NOT NULL DEFAULT 0.00,
    "recommended" DECIMAL(14,2) NOT NULL DEFAULT 0.00,
    "approved" DECIMAL(14,2) NOT NULL DEFAULT 0.00,
    "locked" BOOLEAN NOT NULL DEFAULT false,
    "interfaced" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "BudgetAccount_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "BudgetCrosswalk" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "fromMask" TEXT NOT NULL,
    "toMask" TEXT NOT NULL,

    CONSTRAINT "BudgetCrosswalk_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "BudgetExtract" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "schoolYear" INTEGER NOT NULL,
    "employeeId" UUID,
    "vacancy" TEXT,
    "salaries" DECIMAL(12,2) NOT NULL,
    "benefits" DECIMAL(12,2) NOT NULL,
    "insurance" DECIMAL(12,2) NOT NULL,
    "cafeteria" DECIMAL(12,2) NOT NULL,
    "stepRaise" DECIMAL(12,2) NOT NULL,
    "costs" JSONB NOT NULL,

    CONSTRAINT "BudgetExtract_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "YearEndAccrual" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "employeeId" UUID NOT NULL,
    "jobCode" TEXT NOT NULL,
    "yearEnd" DATE NOT NULL,
    "fiscalYear" TEXT NOT NULL,
    "days" DECIMAL(5,2) NOT NULL,
    "rate" DECIMAL(8,3) NOT NULL,
    "pay" DECIMAL(12,2) NOT NULL,
    "benefits" DECIMAL(12,2) NOT NULL,
    "costs" JSONB NOT NULL,
    "journalId" UUID,
    "reversalId" UUID,

    CONSTRAINT "YearEndAccrual_pkey" PRIMARY KEY ("districtId","id")
);

CREATE UNIQUE INDEX "BudgetAccount_districtId_schoolYear_code_key" ON "BudgetAccount"("districtId", "schoolYear", "code");

CREATE UNIQUE INDEX "BudgetCrosswalk_districtId_fromMask_key" ON "BudgetCrosswalk"("districtId", "fromMask");

CREATE UNIQUE INDEX "BudgetExtract_districtId_employeeId_frequency_key" ON "BudgetExtract"("districtId", "employeeId", "frequency");

CREATE UNIQUE INDEX "BudgetExtract_districtId_frequency_vacancy_key" ON "BudgetExtract"("districtId", "frequency", "vacancy");

CREATE INDEX "YearEndAccrual_districtId_journalId_idx" ON "YearEndAccrual"("districtId", "journalId");

CREATE INDEX "YearEndAccrual_districtId_reversalId_idx" ON "YearEndAccrual"("districtId", "reversalId");

CREATE UNIQUE INDEX "YearEndAccrual_districtId_employeeId_frequency_jobCode_year_key" ON "YearEndAccrual"("districtId", "employeeId", "frequency", "jobCode", "yearEnd");

ALTER TABLE "BudgetAccount" ADD CONSTRAINT "BudgetAccount_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "BudgetCrosswalk" ADD CONSTRAINT "BudgetCrosswalk_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "BudgetExtract" ADD CONSTRAINT "BudgetExtract_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "BudgetExtract" ADD CONSTRAINT "BudgetExtract_districtId_employeeId_fkey" FOREIGN KEY ("districtId", "employeeId") REFERENCES "Employee"("districtId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "YearEndAccrual" ADD CONSTRAINT "YearEndAccrual_districtId_employeeId_fkey" FOREIGN KEY ("districtId", "employeeId") REFERENCES "Employee"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "YearEndAccrual" ADD CONSTRAINT "YearEndAccrual_districtId_journalId_fkey" FOREIGN KEY ("districtId", "journalId") REFERENCES "Journal"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "YearEndAccrual" ADD CONSTRAINT "YearEndAccrual_districtId_reversalId_fkey" FOREIGN KEY ("districtId", "reversalId") REFERENCES "Journal"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;


ALTER TABLE "Contract" ADD CONSTRAINT open_with_its_job CHECK (ended OR "jobId" IS NOT NULL);
ALTER TABLE "BudgetExtract" ADD CONSTRAINT of_one CHECK (num_nulls("employeeId", vacancy) = 1);
ALTER TABLE "YearEndAccrual" ADD CONSTRAINT reversed_once_posted CHECK (
  "reversalId" IS NULL OR "journalId" IS NOT NULL);

CALL protect_table('"BudgetAccount"');
CALL protect_table('"BudgetCrosswalk"');
CALL protect_table('"BudgetExtract"');
CALL protect_table('"YearEndAccrual"');
