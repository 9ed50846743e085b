CREATE TYPE "PositionType" AS ENUM ('regular', 'supplement');

CREATE TYPE "RangePoint" AS ENUM ('minimum', 'midpoint', 'maximum');

ALTER TABLE "PayrollOptions" ADD COLUMN     "requiresPosition" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "usesPositions" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "PortalOptions" ADD COLUMN     "supervisorsFromPositions" BOOLEAN NOT NULL DEFAULT false;

CREATE TABLE "Position" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "number" TEXT NOT NULL,
    "billet" TEXT NOT NULL,
    "type" "PositionType" NOT NULL,
    "description" TEXT,
    "status" TEXT,
    "schoolYear" INTEGER,
    "jobCategory" TEXT,
    "jobCodeId" UUID,
    "payType" "PayType",
    "campusId" UUID,
    "department" TEXT,
    "supervisorNumber" TEXT,
    "supervisorBillet" TEXT,
    "hasSupplement" BOOLEAN,
    "calendarCode" TEXT,
    "firstPayDateCode" TEXT,
    "hoursPerDay" DECIMAL(5,3),
    "shareOfDay" DECIMAL(3,2),
    "shareOfYear" DECIMAL(3,2),
    "maximumDays" DECIMAL(4,1),
    "annualPayments" INTEGER,
    "overtimeEligible" BOOLEAN,
    "trsPosition" "TrsPosition",
    "statutoryDays" INTEGER,
    "employeeId" UUID,
    "primary" BOOLEAN,
    "incrementsStep" BOOLEAN,
    "occupantPayGrade" TEXT,
    "occupantPayStep" TEXT,
    "occupantSchedule" TEXT,
    "stateStep" TEXT,
    "beginDate" DATE,
    "endDate" DATE,
    "payoffDate" DATE,
    "daysOff" DECIMAL(4,1),
    "rate" DECIMAL(7,3),
    "salary" DECIMAL(12,2),
    "remainingPayments" INTEGER,
    "movedOn" DATE,
    "extraDutyCode" TEXT,
    "supplementType" "ExtraDutyType",
    "supplementMaximum" DECIMAL(12,2),
    "attachedNumber" TEXT,
    "attachedBillet" TEXT,
    "extraDays" DECIMAL(4,1),
    "basedOnDailyRate" BOOLEAN,
    "paidOnce" BOOLEAN,
    "paidOnceDate" DATE,
    "budgeted" BOOLEAN NOT NULL DEFAULT true,
    "budgetAmount" DECIMAL(12,2),
    "overridesBudget" BOOLEAN NOT NULL DEFAULT false,
    "budgetPayGrade" TEXT,
    "budgetPayStep" TEXT,
    "budgetSchedule" TEXT,
    "equivalentUnits" DECIMAL(5,4),
    "rangePoint" "RangePoint",
    "shareOfMidpoint" DECIMAL(5,4),
    "unemploymentEligible" BOOLEAN,
    "fica" "FicaCoverage",
    "trsStatus" "TrsStatus",
    "acceptsChanges" BOOLEAN NOT NULL DEFAULT true,
    "enteredOn" DATE,
    "updatedOn" DATE,
    "criteriaDate" DATE,
    "authorizedFrom" DATE,
    "authorizedUntil" DATE,
    "filledOn" DATE,
    "fillReason" TEXT,
    "vacancyReason" TEXT,
    "inactiveOn" DATE,
    "inactiveReason" TEXT,

    CONSTRAINT "Position_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "PositionDistribution" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "positionId" UUID NOT NULL,
    "sequence" INTEGER NOT NULL,
    "type" "ExtraDutyType" NOT NULL DEFAULT 'G',
    "accountId" UUID NOT NULL,
    "percent" DECIMAL(8,5) NOT NULL,
    "amount" DECIMAL(12,2),
    "activityCode" TEXT NOT NULL DEFAULT '80',
    "jobCode" TEXT,
    "extraDutyCode" TEXT,
    "expense373" BOOLEAN NOT NULL DEFAULT true,
    "employerContribution" BOOLEAN NOT NULL DEFAULT true,

    CONSTRAINT "PositionDistribution_pkey" PRIMARY KEY ("districtId","id")
);

CREATE INDEX "Position_districtId_employeeId_idx" ON "Position"("districtId", "employeeId");

CREATE INDEX "Position_districtId_supervisorNumber_supervisorBillet_idx" ON "Position"("districtId", "supervisorNumber", "supervisorBillet");

CREATE UNIQUE INDEX "Position_districtId_number_billet_type_frequency_key" ON "Position"("districtId", "number", "billet", "type", "frequency");

CREATE UNIQUE INDEX "Position_districtId_frequency_id_key" ON "Position"("districtId", "frequency", "id");

CREATE UNIQUE INDEX "PositionDistribution_districtId_positionId_sequence_key" ON "PositionDistribution"("districtId", "positionId", "sequence");

ALTER TABLE "Position" ADD CONSTRAINT "Position_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Position" ADD CONSTRAINT "Position_districtId_employeeId_fkey" FOREIGN KEY ("districtId", "employeeId") REFERENCES "Employee"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Position" ADD CONSTRAINT "Position_districtId_jobCodeId_fkey" FOREIGN KEY ("districtId", "jobCodeId") REFERENCES "JobCode"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Position" ADD CONSTRAINT "Position_districtId_campusId_fkey" FOREIGN KEY ("districtId", "campusId") REFERENCES "Campus"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "PositionDistribution" ADD CONSTRAINT "PositionDistribution_districtId_frequency_positionId_fkey" FOREIGN KEY ("districtId", "frequency", "positionId") REFERENCES "Position"("districtId", "frequency", "id") ON DELETE RESTRICT ON UPDATE RESTRICT;

ALTER TABLE "PositionDistribution" ADD CONSTRAINT "PositionDistribution_districtId_accountId_fkey" FOREIGN KEY ("districtId", "accountId") REFERENCES "Account"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Position" ADD CONSTRAINT not_negative
  CHECK (least(rate, salary, "supplementMaximum", "budgetAmount", 0) = 0);
ALTER TABLE "PositionDistribution" ADD CONSTRAINT a_percent CHECK (percent BETWEEN 0 AND 100);

CALL protect_table('"Position"');
CALL protect_table('"PositionDistribution"');
