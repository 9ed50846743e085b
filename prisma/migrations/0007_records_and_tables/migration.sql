CREATE TYPE "RetireeException" AS ENUM ('surge', 'tutorSubstitute', 'tutorHalfTime', 'tutorFullTime');

CREATE TYPE "LeaveMeasure" AS ENUM ('days', 'hours');

CREATE TYPE "DockFrom" AS ENUM ('first', 'last');

CREATE TYPE "DockType" AS ENUM ('full', 'half', 'table', 'alternate', 'none', 'substitute');

CREATE TYPE "LeaveEntryKind" AS ENUM ('beginning', 'earned', 'used');

CREATE TYPE "HealthInsuranceCode" AS ENUM ('participating', 'throughSpouse', 'declined', 'notEligible');

CREATE TYPE "FspCode" AS ENUM ('fullTime', 'partTime');

CREATE TYPE "UnemploymentPlan" AS ENUM ('reimbursable', 'taxable');

CREATE TYPE "SalaryTable" AS ENUM ('annual', 'rate', 'midpoint');

CREATE TYPE "ExtraDutyType" AS ENUM ('G', 'S', 'B', 'T');

CREATE TYPE "DayKind" AS ENUM ('holiday', 'inService', 'workday');

CREATE TYPE "Generation" AS ENUM ('jr', 'sr', 'first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth');

CREATE TYPE "EmployeeStatus" AS ENUM ('pending', 'professional', 'auxiliary', 'retired', 'resigned', 'onLeave', 'substitute', 'retiredSubstitute', 'temporary', 'other', 'longTermSubstitute');

CREATE TYPE "EmploymentType" AS ENUM ('halfTimeOrMore', 'temporary', 'lessThanHalfTime', 'substitute');

CREATE TYPE "RetireeEmploymentType" AS ENUM ('combination', 'fullTime', 'halfTimeOrLess', 'substitute');

CREATE TYPE "Degree" AS ENUM ('none', 'bachelors', 'masters', 'doctorate');

CREATE TYPE "FingerprintStatus" AS ENUM ('needed', 'submitted', 'complete', 'notRequired');

CREATE TYPE "Remittance" AS ENUM ('check', 'wire');

CREATE TYPE "PersonnelList" AS ENUM ('terminationReason', 'contractClass', 'contractTerm', 'contractYear', 'extractId', 'substituteType', 'auxiliaryRole', 'eeoc');

ALTER TYPE "DistributionType" ADD VALUE 'S';
ALTER TYPE "DistributionType" ADD VALUE 'B';
ALTER TYPE "DistributionType" ADD VALUE 'T';

DROP INDEX "Distribution_account_key";

ALTER TABLE "PayRun" ADD COLUMN     "schoolYear" INTEGER;

ALTER TABLE "Employee" ADD COLUMN     "alternateAddress" TEXT,
ADD COLUMN     "alternateCity" TEXT,
ADD COLUMN     "alternateState" TEXT,
ADD COLUMN     "alternateZip" TEXT,
ADD COLUMN     "americanIndian" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "asian" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "black" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "cellPhone" TEXT,
ADD COLUMN     "contractClassId" UUID,
ADD COLUMN     "contractTermId" UUID,
ADD COLUMN     "contractYearId" UUID,
ADD COLUMN     "creditableYear" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "eligibleForRehire" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "employmentType" "EmploymentType",
ADD COLUMN     "extendedLeaveBegin" DATE,
ADD COLUMN     "extendedLeaveEnd" DATE,
ADD COLUMN     "extractCodeId" UUID,
ADD COLUMN     "extractForTsds" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "fingerprintDate" DATE,
ADD COLUMN     "fingerprintStatus" "FingerprintStatus",
ADD COLUMN     "form1095Consent" BOOLEAN,
ADD COLUMN     "formerFirstName" TEXT,
ADD COLUMN     "formerLastName" TEXT,
ADD COLUMN     "formerMiddleName" TEXT,
ADD COLUMN     "fullSemester" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "generation" "Generation",
ADD COLUMN     "gradesTaught" TEXT,
ADD COLUMN     "highestDegree" "Degree",
ADD COLUMN     "highlyQualified" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "hispanic" BOOLEAN,
ADD COLUMN     "homeEmail" TEXT,
ADD COLUMN     "homePhone" TEXT,
ADD COLUMN     "lockInLetter" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "maidenName" TEXT,
ADD COLUMN     "nextYearErsRetiree" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "nextYearRetireeSurcharge" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "pacificIslander" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "paraBeginDate" DATE,
ADD COLUMN     "paraCertified" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "paraEndDate" DATE,
ADD COLUMN     "percentOfDay" INTEGER NOT NULL DEFAULT 100,
ADD COLUMN     "percentOfDayDate" DATE,
ADD COLUMN     "priorTeachingYears" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "professionalYears" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "professionalYearsInDistrict" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "registryCheckedBy" TEXT,
ADD COLUMN     "registryCheckedOn" DATE,
ADD COLUMN     "rehireDate" DATE,
ADD COLUMN     "retentionEligible" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "retentionYears" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "retireeEmploymentType" "RetireeEmploymentType",
ADD COLUMN     "retireeSurcharge" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "retirementDate" DATE,
ADD COLUMN     "status" "EmployeeStatus",
ADD COLUMN     "substituteTypeId" UUID,
ADD COLUMN     "supportYears" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "supportYearsInDistrict" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "terminationDate" DATE,
ADD COLUMN     "terminationReasonId" UUID,
ADD COLUMN     "trsNewMemberEnd" DATE,
ADD COLUMN     "uniqueId" TEXT,
ADD COLUMN     "w2Consent" BOOLEAN,
ADD COLUMN     "white" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "workPhone" TEXT,
ADD COLUMN     "yearRound" BOOLEAN NOT NULL DEFAULT false,
ALTER COLUMN "ersRetiree" SET DEFAULT false;

ALTER TABLE "PayRecord" ADD COLUMN     "department" TEXT,
ADD COLUMN     "dockRate" DECIMAL(8,3),
ADD COLUMN     "fspCode" "FspCode",
ADD COLUMN     "healthInsurance" "HealthInsuranceCode" NOT NULL DEFAULT 'notEligible';

ALTER TABLE "Job" ADD COLUMN     "accrualCodeId" UUID,
ADD COLUMN     "accrualRate" DECIMAL(8,3),
ADD COLUMN     "calendarId" UUID,
ADD COLUMN     "careerLadderYears" INTEGER,
ADD COLUMN     "dailyRate" DECIMAL(8,3),
ADD COLUMN     "daysOff" INTEGER,
ADD COLUMN     "department" TEXT,
ADD COLUMN     "eeocCodeId" UUID,
ADD COLUMN     "estimatedTotal" DECIMAL(12,2),
ADD COLUMN     "excludeDaysForTea" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "hoursPerDay" DECIMAL(4,2),
ADD COLUMN     "incrementsStep" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "localContractDays" INTEGER,
ADD COLUMN     "maximumDays" INTEGER,
ADD COLUMN     "monthsInContract" INTEGER,
ADD COLUMN     "overtimeEligible" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "overtimeExempt" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "overtimeRate" DECIMAL(8,3),
ADD COLUMN     "payGrade" TEXT,
ADD COLUMN     "payStep" TEXT,
ADD COLUMN     "retireeException" "RetireeException",
ADD COLUMN     "schedule" TEXT,
ADD COLUMN     "statePercent" DECIMAL(5,2),
ADD COLUMN     "statutoryDays" INTEGER,
ADD COLUMN     "trsYear" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "weeklyHours" DECIMAL(5,2),
ADD COLUMN     "workersCompCodeId" UUID,
ADD COLUMN     "workersCompPayments" INTEGER,
ADD COLUMN     "workersCompRemaining" INTEGER,
ADD COLUMN     "yearsInJob" INTEGER;

ALTER TABLE "Contract" ADD COLUMN     "payRate" DECIMAL(12,2);

ALTER TABLE "Distribution" ADD COLUMN     "activityCode" TEXT NOT NULL DEFAULT '80',
ADD COLUMN     "extraDutyCodeId" UUID,
ADD COLUMN     "performancePay" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "workersCompCodeId" UUID,
ALTER COLUMN "percent" SET DATA TYPE DECIMAL(12,9);

ALTER TABLE "Deduction" ADD COLUMN     "teaFactor" INTEGER NOT NULL DEFAULT 1;

ALTER TABLE "PayrollOptions" ADD COLUMN     "assignsNumbers" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "computesAccrualRate" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "computesDailyRate" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "computesDockRate" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "computesOvertimeRate" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "computesPayRate" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "directDeposit" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "distributeByAmount" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "federalEin" TEXT,
ADD COLUMN     "firstBiweeklyPayDate" DATE,
ADD COLUMN     "firstMonthlyPayDate" DATE,
ADD COLUMN     "firstSemimonthlyPayDate" DATE,
ADD COLUMN     "id" UUID NOT NULL DEFAULT gen_random_uuid(),
ADD COLUMN     "nextEmployeeNumber" TEXT,
ADD COLUMN     "standardHours" DECIMAL(4,2) NOT NULL DEFAULT 8.00,
ADD COLUMN     "trsDistrictId" TEXT,
ADD COLUMN     "twcAccount" TEXT,
ADD COLUMN     "upperCase" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "BankFileOptions" ADD COLUMN     "bankId" UUID,
ADD COLUMN     "id" UUID NOT NULL DEFAULT gen_random_uuid(),
ADD COLUMN     "identifiesBySsn" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "JobCode" ADD COLUMN     "incrementsStep" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "payType" "PayType",
ADD COLUMN     "salaryTable" "SalaryTable",
ADD COLUMN     "trsPosition" "TrsPosition";

ALTER TABLE "Fund" ADD COLUMN     "grantCode" TEXT;

ALTER TABLE "Account" ADD COLUMN     "active" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "description" TEXT;

ALTER TABLE "Bank" ADD COLUMN     "address" TEXT,
ADD COLUMN     "city" TEXT,
ADD COLUMN     "code" TEXT,
ADD COLUMN     "contact" TEXT,
ADD COLUMN     "phone" TEXT,
ADD COLUMN     "state" TEXT,
ADD COLUMN     "zip" TEXT;

ALTER TABLE "DeductionCode" ADD COLUMN     "extractCode" TEXT,
ADD COLUMN     "remittance" "Remittance",
ADD COLUMN     "shortDescription" TEXT,
ADD COLUMN     "vendorId" UUID,
ADD COLUMN     "w2HealthCare" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "PayDate" ADD COLUMN     "alternateAddress" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "twcQuarter" INTEGER;

CREATE TABLE "AbsenceReason" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "active" BOOLEAN NOT NULL DEFAULT true,
    "accountMask" TEXT NOT NULL DEFAULT 'XXXXXXXXXXXXXXXXXXXX',

    CONSTRAINT "AbsenceReason_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "LeaveType" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "shortDescription" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "active" BOOLEAN NOT NULL DEFAULT true,
    "docksTrsDays" BOOLEAN NOT NULL DEFAULT false,
    "needsComment" BOOLEAN NOT NULL DEFAULT false,
    "allowsZeroBalance" BOOLEAN NOT NULL DEFAULT false,
    "note" TEXT,

    CONSTRAINT "LeaveType_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "LeaveTypeReason" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "leaveTypeId" UUID NOT NULL,
    "absenceReasonId" UUID NOT NULL,

    CONSTRAINT "LeaveTypeReason_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "LeavePolicy" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "leaveTypeId" UUID NOT NULL,
    "active" BOOLEAN NOT NULL DEFAULT true,
    "stubPosition" INTEGER,
    "maximumBalance" DECIMAL(8,3),
    "measure" "LeaveMeasure" NOT NULL DEFAULT 'days',
    "docksWithBalance" BOOLEAN NOT NULL DEFAULT false,
    "subtracts" BOOLEAN NOT NULL DEFAULT true,
    "dockFrom" "DockFrom" NOT NULL DEFAULT 'first',
    "backwardLeaveTypeId" UUID,

    CONSTRAINT "LeavePolicy_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "LeaveRate" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "leaveTypeId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "duration" DECIMAL(8,3),
    "dockType" "DockType" NOT NULL,
    "amount" DECIMAL(12,2),

    CONSTRAINT "LeaveRate_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "LeaveSequence" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "leaveTypeId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "nextLeaveTypeId" UUID NOT NULL,

    CONSTRAINT "LeaveSequence_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "LeaveUnit" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "leaveTypeId" UUID NOT NULL,
    "upTo" DECIMAL(4,2) NOT NULL,
    "percent" DECIMAL(5,2) NOT NULL,

    CONSTRAINT "LeaveUnit_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "LeaveBalance" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "leaveTypeId" UUID NOT NULL,
    "beginning" DECIMAL(8,3) NOT NULL DEFAULT 0.000,
    "earned" DECIMAL(8,3) NOT NULL DEFAULT 0.000,
    "used" DECIMAL(8,3) NOT NULL DEFAULT 0.000,

    CONSTRAINT "LeaveBalance_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "LeaveEntry" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "leaveTypeId" UUID NOT NULL,
    "date" DATE NOT NULL,
    "kind" "LeaveEntryKind" NOT NULL,
    "units" DECIMAL(8,3) NOT NULL,

    CONSTRAINT "LeaveEntry_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "ExtraDuty" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "extraDutyCodeId" UUID NOT NULL,
    "amount" DECIMAL(12,2) NOT NULL,
    "remainingAmount" DECIMAL(12,2) NOT NULL DEFAULT 0.00,
    "remainingPayments" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "ExtraDuty_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "LawEdition" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "topic" TEXT NOT NULL,
    "year" INTEGER NOT NULL,
    "figures" JSONB NOT NULL,
    "confirmedBy" TEXT,
    "confirmedOn" DATE,

    CONSTRAINT "LawEdition_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "AnnuityRate" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "year" INTEGER NOT NULL,
    "deferredCompEmployeePercent" DECIMAL(6,3),
    "deferredCompEmployerPercent" DECIMAL(6,3),
    "ficaAlternativeEmployeePercent" DECIMAL(6,3),
    "ficaAlternativeEmployerPercent" DECIMAL(6,3),

    CONSTRAINT "AnnuityRate_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "UnemploymentRate" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "year" INTEGER NOT NULL,
    "plan" "UnemploymentPlan" NOT NULL,
    "percent" DECIMAL(8,5) NOT NULL,
    "maximumWages" DECIMAL(12,2),

    CONSTRAINT "UnemploymentRate_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "WorkersCompCode" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "percent" DECIMAL(8,5) NOT NULL,

    CONSTRAINT "WorkersCompCode_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "AnnualSalary" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "payGrade" TEXT NOT NULL,
    "payStep" TEXT NOT NULL,
    "schedule" TEXT NOT NULL DEFAULT '',
    "maximumDays" INTEGER NOT NULL,
    "amount" DECIMAL(12,2) NOT NULL,

    CONSTRAINT "AnnualSalary_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "PayRate" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "payGrade" TEXT NOT NULL,
    "payStep" TEXT NOT NULL,
    "schedule" TEXT NOT NULL DEFAULT '',
    "hoursPerDay" DECIMAL(4,2),
    "rate" DECIMAL(7,3) NOT NULL,

    CONSTRAINT "PayRate_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "MidpointRange" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "payGrade" TEXT NOT NULL,
    "hoursPerDay" DECIMAL(4,2),
    "minimum" DECIMAL(7,3) NOT NULL,
    "midpoint" DECIMAL(7,3) NOT NULL,
    "maximum" DECIMAL(7,3) NOT NULL,

    CONSTRAINT "MidpointRange_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "ExtraDutyCode" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "code" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "type" "ExtraDutyType" NOT NULL,
    "amount" DECIMAL(12,2) NOT NULL DEFAULT 0.00,
    "accountMask" TEXT NOT NULL DEFAULT 'XXXXXXXXXXXXXXXXXXXX',
    "activityCode" TEXT NOT NULL DEFAULT '79',
    "expense373" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "ExtraDutyCode_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "WorkCalendar" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "code" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "beginDate" DATE NOT NULL,
    "endDate" DATE NOT NULL,

    CONSTRAINT "WorkCalendar_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "CalendarDay" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "calendarId" UUID NOT NULL,
    "date" DATE NOT NULL,
    "kind" "DayKind" NOT NULL,

    CONSTRAINT "CalendarDay_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "AccrualCode" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "code" TEXT NOT NULL,
    "description" TEXT NOT NULL,

    CONSTRAINT "AccrualCode_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "AccrualDays" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "accrualCodeId" UUID NOT NULL,
    "payDateId" UUID NOT NULL,
    "days" DECIMAL(5,2) NOT NULL,

    CONSTRAINT "AccrualDays_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "AccrualExpense" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "fundMask" TEXT NOT NULL,
    "fiscalYear" TEXT NOT NULL,
    "description" TEXT,

    CONSTRAINT "AccrualExpense_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "AuxiliaryRole" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "roleId" UUID NOT NULL,
    "beginDate" DATE NOT NULL,
    "endDate" DATE,

    CONSTRAINT "AuxiliaryRole_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "Vendor" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "address" TEXT,
    "city" TEXT,
    "state" TEXT,
    "zip" TEXT,
    "phone" TEXT,
    "active" BOOLEAN NOT NULL DEFAULT true,

    CONSTRAINT "Vendor_pkey" PRIMARY KEY ("districtId","id")
);

CREATE TABLE "PersonnelCode" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "list" "PersonnelList" NOT NULL,
    "code" TEXT NOT NULL,
    "description" TEXT NOT NULL,

    CONSTRAINT "PersonnelCode_pkey" PRIMARY KEY ("districtId","id")
);

CREATE UNIQUE INDEX "AbsenceReason_districtId_code_key" ON "AbsenceReason"("districtId", "code");

CREATE UNIQUE INDEX "LeaveType_districtId_code_key" ON "LeaveType"("districtId", "code");

CREATE UNIQUE INDEX "LeaveTypeReason_districtId_leaveTypeId_absenceReasonId_key" ON "LeaveTypeReason"("districtId", "leaveTypeId", "absenceReasonId");

CREATE UNIQUE INDEX "LeavePolicy_districtId_frequency_leaveTypeId_key" ON "LeavePolicy"("districtId", "frequency", "leaveTypeId");

CREATE UNIQUE INDEX "LeaveRate_districtId_frequency_leaveTypeId_position_key" ON "LeaveRate"("districtId", "frequency", "leaveTypeId", "position");

CREATE UNIQUE INDEX "LeaveSequence_districtId_frequency_leaveTypeId_position_key" ON "LeaveSequence"("districtId", "frequency", "leaveTypeId", "position");

CREATE UNIQUE INDEX "LeaveUnit_districtId_frequency_leaveTypeId_upTo_key" ON "LeaveUnit"("districtId", "frequency", "leaveTypeId", "upTo");

CREATE UNIQUE INDEX "LeaveBalance_districtId_employeeId_frequency_leaveTypeId_key" ON "LeaveBalance"("districtId", "employeeId", "frequency", "leaveTypeId");

CREATE INDEX "LeaveEntry_districtId_employeeId_idx" ON "LeaveEntry"("districtId", "employeeId");

CREATE UNIQUE INDEX "ExtraDuty_districtId_employeeId_frequency_extraDutyCodeId_key" ON "ExtraDuty"("districtId", "employeeId", "frequency", "extraDutyCodeId");

CREATE UNIQUE INDEX "LawEdition_districtId_topic_year_key" ON "LawEdition"("districtId", "topic", "year");

CREATE UNIQUE INDEX "AnnuityRate_districtId_year_key" ON "AnnuityRate"("districtId", "year");

CREATE UNIQUE INDEX "UnemploymentRate_districtId_year_key" ON "UnemploymentRate"("districtId", "year");

CREATE UNIQUE INDEX "WorkersCompCode_districtId_code_key" ON "WorkersCompCode"("districtId", "code");

CREATE UNIQUE INDEX "AnnualSalary_districtId_frequency_payGrade_payStep_schedule_key" ON "AnnualSalary"("districtId", "frequency", "payGrade", "payStep", "schedule", "maximumDays");

CREATE UNIQUE INDEX "PayRate_districtId_frequency_payGrade_payStep_schedule_key" ON "PayRate"("districtId", "frequency", "payGrade", "payStep", "schedule");

CREATE UNIQUE INDEX "MidpointRange_districtId_frequency_payGrade_key" ON "MidpointRange"("districtId", "frequency", "payGrade");

CREATE UNIQUE INDEX "ExtraDutyCode_districtId_frequency_code_key" ON "ExtraDutyCode"("districtId", "frequency", "code");

CREATE UNIQUE INDEX "ExtraDutyCode_districtId_frequency_id_key" ON "ExtraDutyCode"("districtId", "frequency", "id");

CREATE UNIQUE INDEX "WorkCalendar_districtId_frequency_code_key" ON "WorkCalendar"("districtId", "frequency", "code");

CREATE UNIQUE INDEX "WorkCalendar_districtId_frequency_id_key" ON "WorkCalendar"("districtId", "frequency", "id");

CREATE UNIQUE INDEX "CalendarDay_districtId_calendarId_date_key" ON "CalendarDay"("districtId", "calendarId", "date");

CREATE UNIQUE INDEX "AccrualCode_districtId_frequency_code_key" ON "AccrualCode"("districtId", "frequency", "code");

CREATE UNIQUE INDEX "AccrualCode_districtId_frequency_id_key" ON "AccrualCode"("districtId", "frequency", "id");

CREATE UNIQUE INDEX "AccrualDays_districtId_accrualCodeId_payDateId_key" ON "AccrualDays"("districtId", "accrualCodeId", "payDateId");

CREATE UNIQUE INDEX "AccrualExpense_districtId_fundMask_key" ON "AccrualExpense"("districtId", "fundMask");

CREATE UNIQUE INDEX "AuxiliaryRole_districtId_employeeId_roleId_beginDate_key" ON "AuxiliaryRole"("districtId", "employeeId", "roleId", "beginDate");

CREATE UNIQUE INDEX "Vendor_districtId_number_key" ON "Vendor"("districtId", "number");

CREATE UNIQUE INDEX "PersonnelCode_districtId_list_code_key" ON "PersonnelCode"("districtId", "list", "code");

CREATE INDEX "AuditEntry_districtId_employeeId_idx" ON "AuditEntry"("districtId", "employeeId");

CREATE INDEX "AuditEntry_districtId_subject_sequence_idx" ON "AuditEntry"("districtId", "subject", "sequence");

CREATE UNIQUE INDEX "Employee_districtId_uniqueId_key" ON "Employee"("districtId", "uniqueId");

CREATE UNIQUE INDEX "Distribution_account_key" ON "Distribution"("districtId", "employeeId", "frequency", "jobId", "type", "accountId", "extraDutyCodeId") NULLS NOT DISTINCT;

CREATE UNIQUE INDEX "Bank_districtId_code_key" ON "Bank"("districtId", "code");

CREATE UNIQUE INDEX "PayDate_districtId_frequency_id_key" ON "PayDate"("districtId", "frequency", "id");

ALTER TABLE "Job" ADD CONSTRAINT "Job_districtId_eeocCodeId_fkey" FOREIGN KEY ("districtId", "eeocCodeId") REFERENCES "PersonnelCode"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Job" ADD CONSTRAINT "Job_districtId_frequency_calendarId_fkey" FOREIGN KEY ("districtId", "frequency", "calendarId") REFERENCES "WorkCalendar"("districtId", "frequency", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Job" ADD CONSTRAINT "Job_districtId_workersCompCodeId_fkey" FOREIGN KEY ("districtId", "workersCompCodeId") REFERENCES "WorkersCompCode"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Job" ADD CONSTRAINT "Job_districtId_frequency_accrualCodeId_fkey" FOREIGN KEY ("districtId", "frequency", "accrualCodeId") REFERENCES "AccrualCode"("districtId", "frequency", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Distribution" ADD CONSTRAINT "Distribution_districtId_employeeId_frequency_extraDutyCode_fkey" FOREIGN KEY ("districtId", "employeeId", "frequency", "extraDutyCodeId") REFERENCES "ExtraDuty"("districtId", "employeeId", "frequency", "extraDutyCodeId") ON DELETE RESTRICT ON UPDATE RESTRICT;

ALTER TABLE "Distribution" ADD CONSTRAINT "Distribution_districtId_workersCompCodeId_fkey" FOREIGN KEY ("districtId", "workersCompCodeId") REFERENCES "WorkersCompCode"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "AbsenceReason" ADD CONSTRAINT "AbsenceReason_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "LeaveType" ADD CONSTRAINT "LeaveType_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "LeaveTypeReason" ADD CONSTRAINT "LeaveTypeReason_districtId_leaveTypeId_fkey" FOREIGN KEY ("districtId", "leaveTypeId") REFERENCES "LeaveType"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "LeaveTypeReason" ADD CONSTRAINT "LeaveTypeReason_districtId_absenceReasonId_fkey" FOREIGN KEY ("districtId", "absenceReasonId") REFERENCES "AbsenceReason"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "LeavePolicy" ADD CONSTRAINT "LeavePolicy_districtId_leaveTypeId_fkey" FOREIGN KEY ("districtId", "leaveTypeId") REFERENCES "LeaveType"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "LeavePolicy" ADD CONSTRAINT "LeavePolicy_districtId_frequency_backwardLeaveTypeId_fkey" FOREIGN KEY ("districtId", "frequency", "backwardLeaveTypeId") REFERENCES "LeavePolicy"("districtId", "frequency", "leaveTypeId") ON DELETE RESTRICT ON UPDATE RESTRICT;

ALTER TABLE "LeaveRate" ADD CONSTRAINT "LeaveRate_districtId_frequency_leaveTypeId_fkey" FOREIGN KEY ("districtId", "frequency", "leaveTypeId") REFERENCES "LeavePolicy"("districtId", "frequency", "leaveTypeId") ON DELETE RESTRICT ON UPDATE RESTRICT;

ALTER TABLE "LeaveSequence" ADD CONSTRAINT "LeaveSequence_districtId_frequency_leaveTypeId_fkey" FOREIGN KEY ("districtId", "frequency", "leaveTypeId") REFERENCES "LeavePolicy"("districtId", "frequency", "leaveTypeId") ON DELETE RESTRICT ON UPDATE RESTRICT;

ALTER TABLE "LeaveSequence" ADD CONSTRAINT "LeaveSequence_districtId_frequency_nextLeaveTypeId_fkey" FOREIGN KEY ("districtId", "frequency", "nextLeaveTypeId") REFERENCES "LeavePolicy"("districtId", "frequency", "leaveTypeId") ON DELETE RESTRICT ON UPDATE RESTRICT;

ALTER TABLE "LeaveUnit" ADD CONSTRAINT "LeaveUnit_districtId_frequency_leaveTypeId_fkey" FOREIGN KEY ("districtId", "frequency", "leaveTypeId") REFERENCES "LeavePolicy"("districtId", "frequency", "leaveTypeId") ON DELETE RESTRICT ON UPDATE RESTRICT;

ALTER TABLE "LeaveBalance" ADD CONSTRAINT "LeaveBalance_districtId_employeeId_frequency_fkey" FOREIGN KEY ("districtId", "employeeId", "frequency") REFERENCES "PayRecord"("districtId", "employeeId", "frequency") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "LeaveBalance" ADD CONSTRAINT "LeaveBalance_districtId_frequency_leaveTypeId_fkey" FOREIGN KEY ("districtId", "frequency", "leaveTypeId") REFERENCES "LeavePolicy"("districtId", "frequency", "leaveTypeId") ON DELETE RESTRICT ON UPDATE RESTRICT;

ALTER TABLE "LeaveEntry" ADD CONSTRAINT "LeaveEntry_districtId_employeeId_fkey" FOREIGN KEY ("districtId", "employeeId") REFERENCES "Employee"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "LeaveEntry" ADD CONSTRAINT "LeaveEntry_districtId_leaveTypeId_fkey" FOREIGN KEY ("districtId", "leaveTypeId") REFERENCES "LeaveType"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "BankFileOptions" ADD CONSTRAINT "BankFileOptions_districtId_bankId_fkey" FOREIGN KEY ("districtId", "bankId") REFERENCES "Bank"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "ExtraDuty" ADD CONSTRAINT "ExtraDuty_districtId_employeeId_frequency_fkey" FOREIGN KEY ("districtId", "employeeId", "frequency") REFERENCES "PayRecord"("districtId", "employeeId", "frequency") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "ExtraDuty" ADD CONSTRAINT "ExtraDuty_districtId_frequency_extraDutyCodeId_fkey" FOREIGN KEY ("districtId", "frequency", "extraDutyCodeId") REFERENCES "ExtraDutyCode"("districtId", "frequency", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "LawEdition" ADD CONSTRAINT "LawEdition_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "AnnuityRate" ADD CONSTRAINT "AnnuityRate_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "UnemploymentRate" ADD CONSTRAINT "UnemploymentRate_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "WorkersCompCode" ADD CONSTRAINT "WorkersCompCode_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "AnnualSalary" ADD CONSTRAINT "AnnualSalary_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "PayRate" ADD CONSTRAINT "PayRate_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "MidpointRange" ADD CONSTRAINT "MidpointRange_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "ExtraDutyCode" ADD CONSTRAINT "ExtraDutyCode_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "WorkCalendar" ADD CONSTRAINT "WorkCalendar_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "CalendarDay" ADD CONSTRAINT "CalendarDay_districtId_frequency_calendarId_fkey" FOREIGN KEY ("districtId", "frequency", "calendarId") REFERENCES "WorkCalendar"("districtId", "frequency", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "AccrualCode" ADD CONSTRAINT "AccrualCode_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "AccrualDays" ADD CONSTRAINT "AccrualDays_districtId_frequency_accrualCodeId_fkey" FOREIGN KEY ("districtId", "frequency", "accrualCodeId") REFERENCES "AccrualCode"("districtId", "frequency", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "AccrualDays" ADD CONSTRAINT "AccrualDays_districtId_frequency_payDateId_fkey" FOREIGN KEY ("districtId", "frequency", "payDateId") REFERENCES "PayDate"("districtId", "frequency", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "AccrualExpense" ADD CONSTRAINT "AccrualExpense_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Employee" ADD CONSTRAINT "Employee_districtId_terminationReasonId_fkey" FOREIGN KEY ("districtId", "terminationReasonId") REFERENCES "PersonnelCode"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Employee" ADD CONSTRAINT "Employee_districtId_contractClassId_fkey" FOREIGN KEY ("districtId", "contractClassId") REFERENCES "PersonnelCode"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Employee" ADD CONSTRAINT "Employee_districtId_contractTermId_fkey" FOREIGN KEY ("districtId", "contractTermId") REFERENCES "PersonnelCode"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Employee" ADD CONSTRAINT "Employee_districtId_contractYearId_fkey" FOREIGN KEY ("districtId", "contractYearId") REFERENCES "PersonnelCode"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Employee" ADD CONSTRAINT "Employee_districtId_extractCodeId_fkey" FOREIGN KEY ("districtId", "extractCodeId") REFERENCES "PersonnelCode"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Employee" ADD CONSTRAINT "Employee_districtId_substituteTypeId_fkey" FOREIGN KEY ("districtId", "substituteTypeId") REFERENCES "PersonnelCode"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "AuxiliaryRole" ADD CONSTRAINT "AuxiliaryRole_districtId_employeeId_fkey" FOREIGN KEY ("districtId", "employeeId") REFERENCES "Employee"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "AuxiliaryRole" ADD CONSTRAINT "AuxiliaryRole_districtId_roleId_fkey" FOREIGN KEY ("districtId", "roleId") REFERENCES "PersonnelCode"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "DeductionCode" ADD CONSTRAINT "DeductionCode_districtId_vendorId_fkey" FOREIGN KEY ("districtId", "vendorId") REFERENCES "Vendor"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Vendor" ADD CONSTRAINT "Vendor_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "PersonnelCode" ADD CONSTRAINT "PersonnelCode_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
