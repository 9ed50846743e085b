-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "public";

-- CreateEnum
CREATE TYPE "Role" AS ENUM ('administrator', 'payrollClerk', 'payrollApprover', 'personnel', 'finance', 'auditor', 'supervisor', 'employee');

-- CreateEnum
CREATE TYPE "RunKind" AS ENUM ('regular', 'opening');

-- CreateEnum
CREATE TYPE "RunStatus" AS ENUM ('draft', 'posted');

-- CreateEnum
CREATE TYPE "LineKind" AS ENUM ('standardPay', 'supplementalPay', 'overtimePay', 'taxableAllowance', 'nontaxableAllowance', 'withholding', 'socialSecurity', 'medicare', 'additionalMedicare', 'trsMember', 'trsCare', 'cafeteriaDeduction', 'deduction', 'employerSocialSecurity', 'employerMedicare', 'benefit', 'employerTrsCare', 'trsCareForMember', 'trsStatutoryMinimum', 'trsPublicEducation', 'trsFederal', 'trsFederalCare', 'trsNewMember', 'withholdingWages', 'socialSecurityWages', 'medicareWages', 'trsWages', 'trsFederalWages', 'trsStateMinimum', 'trsMinimumWages', 'trsMinimumFederalWages', 'trsSeparateWages');

-- CreateEnum
CREATE TYPE "Sex" AS ENUM ('female', 'male');

-- CreateEnum
CREATE TYPE "FicaCoverage" AS ENUM ('socialSecurity', 'medicare', 'none');

-- CreateEnum
CREATE TYPE "TrsStatus" AS ENUM ('eligible', 'ineligible', 'substitute', 'retirementWaived', 'retired', 'other');

-- CreateEnum
CREATE TYPE "FilingStatus" AS ENUM ('single', 'married', 'headOfHousehold');

-- CreateEnum
CREATE TYPE "PayType" AS ENUM ('exempt', 'nonexempt', 'hourly', 'substitute');

-- CreateEnum
CREATE TYPE "TrsPosition" AS ENUM ('professional', 'teacher', 'support', 'busDriver', 'nurseOrCounselor', 'peaceOfficer', 'foodService', 'summerSchool');

-- CreateEnum
CREATE TYPE "DistributionType" AS ENUM ('G', 'X');

-- CreateEnum
CREATE TYPE "BankAccountType" AS ENUM ('checking', 'savings');

-- CreateEnum
CREATE TYPE "DeductionKind" AS ENUM ('A3', 'AC', 'AN', 'CU', 'D1', 'D2', 'DC', 'HI', 'HS', 'IR', 'LI', 'M1', 'M2', 'M3', 'R1', 'R2', 'RI', 'SB', 'TC', 'TI', 'TR', 'TS', 'UD', 'UF', 'WH');

-- CreateEnum
CREATE TYPE "TaskStatus" AS ENUM ('queued', 'running', 'succeeded', 'failed');

-- CreateEnum
CREATE TYPE "ChangeSetStatus" AS ENUM ('planning', 'previewed', 'applied', 'undone');

-- CreateEnum
CREATE TYPE "ChangeOperation" AS ENUM ('add', 'change', 'remove');

-- CreateTable
CREATE TABLE "District" (
    "id" SERIAL NOT NULL,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "isDemo" BOOLEAN NOT NULL,
    "unfinishedDemoSize" INTEGER,
    "timeZone" TEXT NOT NULL DEFAULT 'America/Chicago',
    "wrappedKey" TEXT NOT NULL,
    "tablesVersion" INTEGER NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "District_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "User" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "roles" "Role"[],
    "grantedFrequencies" TEXT[],
    "employeeId" UUID,
    "disabled" BOOLEAN NOT NULL DEFAULT false,
    "demoRole" "Role",
    "passwordHash" TEXT,
    "setUpTokenHash" TEXT,
    "setUpExpiresAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "User_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "SignInThrottle" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "emailHash" TEXT NOT NULL,
    "attempts" INTEGER NOT NULL,
    "since" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SignInThrottle_pkey" PRIMARY KEY ("districtId","emailHash")
);

-- CreateTable
CREATE TABLE "AuditLink" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "sequence" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "actorId" UUID,
    "actorName" TEXT NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "AuditLink_pkey" PRIMARY KEY ("districtId","sequence")
);

-- CreateTable
CREATE TABLE "AuditEntry" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "sequence" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "action" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "subjectId" UUID,
    "employeeId" UUID,
    "frequency" TEXT,
    "before" JSON,
    "after" JSON,

    CONSTRAINT "AuditEntry_pkey" PRIMARY KEY ("districtId","sequence","position")
);

-- CreateTable
CREATE TABLE "PayRun" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "kind" "RunKind" NOT NULL,
    "payDateId" UUID,
    "adjustment" INTEGER NOT NULL DEFAULT 0,
    "status" "RunStatus" NOT NULL DEFAULT 'draft',
    "revision" INTEGER NOT NULL DEFAULT 0,
    "tablesVersion" INTEGER,
    "rulesVersion" TEXT,
    "warnings" JSONB NOT NULL DEFAULT '[]',
    "clearingFund" TEXT,
    "fiscalYear" TEXT,
    "cashObject" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "calculatedAt" TIMESTAMPTZ(3),
    "calculatedBy" TEXT,
    "postedAt" TIMESTAMPTZ(3),
    "postedBy" TEXT,

    CONSTRAINT "PayRun_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "RunOutcome" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "runId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "inputVersion" INTEGER NOT NULL,
    "failure" JSON,
    "warnings" JSON,

    CONSTRAINT "RunOutcome_pkey" PRIMARY KEY ("districtId","runId","employeeId")
);

-- CreateTable
CREATE TABLE "Paycheck" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "runId" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "employeeNumber" TEXT NOT NULL,
    "employeeName" TEXT NOT NULL,
    "payDate" DATE NOT NULL,
    "trsMonth" TEXT NOT NULL,
    "reversesId" UUID,
    "gross" DECIMAL(12,2) NOT NULL,
    "withholdingWages" DECIMAL(12,2) NOT NULL,
    "withholding" DECIMAL(12,2) NOT NULL,
    "socialSecurityWages" DECIMAL(12,2) NOT NULL,
    "socialSecurity" DECIMAL(12,2) NOT NULL,
    "medicareWages" DECIMAL(12,2) NOT NULL,
    "medicare" DECIMAL(12,2) NOT NULL,
    "trsWages" DECIMAL(12,2) NOT NULL,
    "trsMember" DECIMAL(12,2) NOT NULL,
    "trsCare" DECIMAL(12,2) NOT NULL,
    "deductions" DECIMAL(12,2) NOT NULL,
    "net" DECIMAL(12,2) NOT NULL,
    "employerCost" DECIMAL(12,2) NOT NULL,
    "dependentCare" DECIMAL(12,2) NOT NULL,
    "deferral403b" DECIMAL(12,2) NOT NULL,
    "deferral457" DECIMAL(12,2) NOT NULL,
    "healthSavings" DECIMAL(12,2) NOT NULL,

    CONSTRAINT "Paycheck_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "PaycheckLine" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "paycheckId" UUID NOT NULL,
    "position" SMALLINT NOT NULL,
    "frequency" TEXT NOT NULL,
    "kind" "LineKind" NOT NULL,
    "amount" DECIMAL(12,2) NOT NULL,
    "sourceId" UUID,
    "code" TEXT,
    "description" TEXT,
    "deductionKind" "DeductionKind",
    "steps" JSON NOT NULL,

    CONSTRAINT "PaycheckLine_pkey" PRIMARY KEY ("districtId","paycheckId","position")
);

-- CreateTable
CREATE TABLE "PaycheckCharge" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "paycheckId" UUID NOT NULL,
    "position" SMALLINT NOT NULL,
    "frequency" TEXT NOT NULL,
    "kind" "LineKind" NOT NULL,
    "sourceId" UUID,
    "account" TEXT NOT NULL,
    "amount" DECIMAL(12,2) NOT NULL,

    CONSTRAINT "PaycheckCharge_pkey" PRIMARY KEY ("districtId","paycheckId","position")
);

-- CreateTable
CREATE TABLE "PaycheckPayment" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "paycheckId" UUID NOT NULL,
    "position" SMALLINT NOT NULL,
    "frequency" TEXT NOT NULL,
    "amount" DECIMAL(12,2) NOT NULL,
    "routingNumber" TEXT,
    "accountType" "BankAccountType",
    "accountNumberSealed" TEXT,
    "lastDigits" TEXT,

    CONSTRAINT "PaycheckPayment_pkey" PRIMARY KEY ("districtId","paycheckId","position")
);

-- CreateTable
CREATE TABLE "BankFile" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "runId" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "fileId" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "createdOn" DATE NOT NULL,
    "modifier" TEXT NOT NULL,
    "effectiveDate" DATE NOT NULL,
    "deposits" INTEGER NOT NULL,
    "total" DECIMAL(14,2) NOT NULL,
    "lastTraceSequence" INTEGER NOT NULL,
    "settingsHash" TEXT NOT NULL,

    CONSTRAINT "BankFile_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "BankFileEntry" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "bankFileId" UUID NOT NULL,
    "traceNumber" TEXT NOT NULL,
    "frequency" TEXT NOT NULL,
    "paycheckId" UUID NOT NULL,
    "position" SMALLINT NOT NULL,

    CONSTRAINT "BankFileEntry_pkey" PRIMARY KEY ("districtId","bankFileId","traceNumber")
);

-- CreateTable
CREATE TABLE "Employee" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "lastName" TEXT NOT NULL,
    "firstName" TEXT NOT NULL,
    "middleName" TEXT,
    "ssnSealed" TEXT NOT NULL,
    "ssnHash" TEXT NOT NULL,
    "birthDate" DATE,
    "hireDate" DATE,
    "sex" "Sex",
    "address" TEXT,
    "city" TEXT,
    "state" TEXT,
    "zip" TEXT,
    "email" TEXT,
    "trsBeginDate" DATE,
    "ersRetiree" BOOLEAN NOT NULL,

    CONSTRAINT "Employee_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "InputVersion" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "employeeId" UUID NOT NULL,
    "version" INTEGER NOT NULL,

    CONSTRAINT "InputVersion_pkey" PRIMARY KEY ("districtId","employeeId")
);

-- CreateTable
CREATE TABLE "PayRecord" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "active" BOOLEAN NOT NULL,
    "campusId" UUID,
    "fica" "FicaCoverage" NOT NULL,
    "trsStatus" "TrsStatus" NOT NULL,
    "unemploymentEligible" BOOLEAN NOT NULL,
    "filingStatus" "FilingStatus" NOT NULL,
    "w4Allowances" INTEGER,
    "w4MultipleJobs" BOOLEAN NOT NULL,
    "w4Credits" DECIMAL(12,2) NOT NULL,
    "w4OtherIncome" DECIMAL(12,2) NOT NULL,
    "w4Deductions" DECIMAL(12,2) NOT NULL,
    "w4Extra" DECIMAL(12,2) NOT NULL,
    "w4ExemptYear" INTEGER,
    "nonresidentAlien" BOOLEAN NOT NULL,

    CONSTRAINT "PayRecord_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "Job" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "jobCodeId" UUID NOT NULL,
    "campusId" UUID,
    "primary" BOOLEAN NOT NULL,
    "percentAssigned" DECIMAL(5,2) NOT NULL,
    "payType" "PayType" NOT NULL,
    "beginDate" DATE,
    "endDate" DATE,
    "payoffDate" DATE,
    "daysEmployed" INTEGER,
    "hourlyRate" DECIMAL(7,3),
    "regularHours" DECIMAL(5,2),
    "trsPosition" "TrsPosition",
    "stateStep" TEXT,
    "stateMinimumSalary" DECIMAL(12,2),

    CONSTRAINT "Job_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "Contract" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "jobId" UUID NOT NULL,
    "schoolYear" INTEGER NOT NULL,
    "total" DECIMAL(12,2) NOT NULL,
    "paidBefore" DECIMAL(12,2) NOT NULL,
    "balance" DECIMAL(12,2) NOT NULL,
    "annualPayments" INTEGER NOT NULL,
    "remainingPayments" INTEGER NOT NULL,
    "whollySeparateAmount" DECIMAL(12,2) NOT NULL,
    "ended" BOOLEAN NOT NULL,

    CONSTRAINT "Contract_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "Distribution" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "jobId" UUID NOT NULL,
    "type" "DistributionType" NOT NULL,
    "accountId" UUID NOT NULL,
    "percent" DECIMAL(6,3) NOT NULL,
    "expense373" BOOLEAN NOT NULL,
    "employerContribution" BOOLEAN NOT NULL,

    CONSTRAINT "Distribution_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "Deduction" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "deductionCodeId" UUID NOT NULL,
    "amount" DECIMAL(12,2) NOT NULL,
    "employerContribution" DECIMAL(12,2) NOT NULL,
    "employerFactor" INTEGER NOT NULL,
    "cafeteria" BOOLEAN NOT NULL,
    "refund" BOOLEAN NOT NULL,
    "remainingPayments" INTEGER NOT NULL,

    CONSTRAINT "Deduction_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "BankAccount" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "employeeId" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "bankId" UUID NOT NULL,
    "type" "BankAccountType" NOT NULL,
    "numberSealed" TEXT NOT NULL,
    "numberHash" TEXT NOT NULL,
    "lastDigits" TEXT NOT NULL,
    "amount" DECIMAL(12,2),
    "prenote" BOOLEAN NOT NULL,

    CONSTRAINT "BankAccount_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "PayrollOptions" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "schoolYear" INTEGER NOT NULL,
    "maximumGross" DECIMAL(12,2),
    "clearingFund" TEXT NOT NULL DEFAULT '863',
    "fiscalYear" TEXT NOT NULL,
    "cashObject" TEXT NOT NULL DEFAULT '1110',
    "districtPaysTrsCare" BOOLEAN NOT NULL DEFAULT false,
    "deferredCompEmployeePercent" DECIMAL(6,3),
    "deferredCompEmployerPercent" DECIMAL(6,3),
    "ficaAlternativeEmployeePercent" DECIMAL(6,3),
    "ficaAlternativeEmployerPercent" DECIMAL(6,3),

    CONSTRAINT "PayrollOptions_pkey" PRIMARY KEY ("districtId")
);

-- CreateTable
CREATE TABLE "BankFileOptions" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "immediateDestination" TEXT NOT NULL DEFAULT '',
    "destinationName" TEXT NOT NULL DEFAULT '',
    "immediateOrigin" TEXT NOT NULL DEFAULT '',
    "originName" TEXT NOT NULL DEFAULT '',
    "companyName" TEXT NOT NULL DEFAULT '',
    "headerCompanyId" TEXT NOT NULL DEFAULT '',
    "controlCompanyId" TEXT NOT NULL DEFAULT '',
    "originatingBank" TEXT NOT NULL DEFAULT '',
    "originatorStatus" TEXT NOT NULL DEFAULT '1',
    "serviceClass" TEXT NOT NULL DEFAULT '220',
    "offsetRoutingNumber" TEXT NOT NULL DEFAULT '',
    "offsetAccountNumberSealed" TEXT,
    "lineEnding" TEXT NOT NULL DEFAULT 'crlf',

    CONSTRAINT "BankFileOptions_pkey" PRIMARY KEY ("districtId")
);

-- CreateTable
CREATE TABLE "Campus" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "Campus_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "JobCode" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "title" TEXT NOT NULL,

    CONSTRAINT "JobCode_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "Fund" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "trsGrant" BOOLEAN NOT NULL,

    CONSTRAINT "Fund_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "Account" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "code" TEXT NOT NULL,

    CONSTRAINT "Account_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "Bank" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "routingNumber" TEXT NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "Bank_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "DeductionCode" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "kind" "DeductionKind" NOT NULL,
    "description" TEXT NOT NULL,

    CONSTRAINT "DeductionCode_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "PayDate" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "frequency" TEXT NOT NULL,
    "payDate" DATE NOT NULL,
    "periodBegin" DATE NOT NULL,
    "periodEnd" DATE NOT NULL,
    "trsMonth" TEXT NOT NULL,

    CONSTRAINT "PayDate_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "Task" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "input" JSONB NOT NULL,
    "subjectId" UUID NOT NULL,
    "claim" TEXT,
    "permission" TEXT NOT NULL,
    "frequencies" TEXT[],
    "actorId" UUID,
    "status" "TaskStatus" NOT NULL DEFAULT 'queued',
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "done" INTEGER NOT NULL DEFAULT 0,
    "total" INTEGER NOT NULL DEFAULT 0,
    "message" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finishedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Task_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "StoredFile" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "subjectId" UUID NOT NULL,
    "purpose" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "permission" TEXT NOT NULL,
    "frequencies" TEXT[],
    "size" INTEGER NOT NULL,
    "sha256" TEXT NOT NULL,
    "contentSealed" BYTEA NOT NULL,
    "downloads" INTEGER NOT NULL DEFAULT 0,
    "lastDownloadedAt" TIMESTAMPTZ(3),
    "lastDownloadedBy" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "StoredFile_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "ChangeSet" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "parameters" JSONB NOT NULL,
    "sourceHash" TEXT,
    "frequencies" TEXT[],
    "status" "ChangeSetStatus" NOT NULL DEFAULT 'planning',
    "problems" JSONB NOT NULL DEFAULT '[]',
    "notes" TEXT[],
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "createdBy" TEXT NOT NULL,
    "appliedAt" TIMESTAMPTZ(3),
    "appliedBy" TEXT,
    "undoneAt" TIMESTAMPTZ(3),
    "undoneBy" TEXT,

    CONSTRAINT "ChangeSet_pkey" PRIMARY KEY ("districtId","id")
);

-- CreateTable
CREATE TABLE "ChangeSetPart" (
    "districtId" INTEGER NOT NULL DEFAULT current_district(),
    "changeSetId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "frequencies" TEXT[],
    "table" TEXT NOT NULL,
    "operation" "ChangeOperation" NOT NULL,
    "count" INTEGER NOT NULL,
    "changesSealed" BYTEA NOT NULL,

    CONSTRAINT "ChangeSetPart_pkey" PRIMARY KEY ("districtId","changeSetId","position")
);

-- CreateIndex
CREATE UNIQUE INDEX "District_slug_key" ON "District"("slug");

-- CreateIndex
CREATE UNIQUE INDEX "User_districtId_email_key" ON "User"("districtId", "email");

-- CreateIndex
CREATE UNIQUE INDEX "User_districtId_employeeId_key" ON "User"("districtId", "employeeId");

-- CreateIndex
CREATE UNIQUE INDEX "User_districtId_demoRole_key" ON "User"("districtId", "demoRole");

-- CreateIndex
CREATE INDEX "AuditEntry_districtId_subjectId_idx" ON "AuditEntry"("districtId", "subjectId");

-- CreateIndex
CREATE UNIQUE INDEX "PayRun_districtId_id_frequency_key" ON "PayRun"("districtId", "id", "frequency");

-- CreateIndex
CREATE UNIQUE INDEX "PayRun_districtId_payDateId_adjustment_key" ON "PayRun"("districtId", "payDateId", "adjustment");

-- CreateIndex
CREATE INDEX "RunOutcome_districtId_employeeId_idx" ON "RunOutcome"("districtId", "employeeId");

-- CreateIndex
CREATE INDEX "Paycheck_districtId_runId_employeeNumber_idx" ON "Paycheck"("districtId", "runId", "employeeNumber");

-- CreateIndex
CREATE INDEX "Paycheck_districtId_employeeId_payDate_idx" ON "Paycheck"("districtId", "employeeId", "payDate");

-- CreateIndex
CREATE UNIQUE INDEX "Paycheck_districtId_id_frequency_key" ON "Paycheck"("districtId", "id", "frequency");

-- CreateIndex
CREATE UNIQUE INDEX "Paycheck_districtId_reversesId_key" ON "Paycheck"("districtId", "reversesId");

-- CreateIndex
CREATE INDEX "BankFile_districtId_runId_idx" ON "BankFile"("districtId", "runId");

-- CreateIndex
CREATE UNIQUE INDEX "BankFile_districtId_fileId_key" ON "BankFile"("districtId", "fileId");

-- CreateIndex
CREATE UNIQUE INDEX "BankFile_districtId_createdOn_modifier_key" ON "BankFile"("districtId", "createdOn", "modifier");

-- CreateIndex
CREATE INDEX "BankFileEntry_districtId_paycheckId_position_idx" ON "BankFileEntry"("districtId", "paycheckId", "position");

-- CreateIndex
CREATE INDEX "Employee_districtId_lastName_firstName_idx" ON "Employee"("districtId", "lastName", "firstName");

-- CreateIndex
CREATE UNIQUE INDEX "Employee_districtId_number_key" ON "Employee"("districtId", "number");

-- CreateIndex
CREATE UNIQUE INDEX "Employee_districtId_ssnHash_key" ON "Employee"("districtId", "ssnHash");

-- CreateIndex
CREATE UNIQUE INDEX "PayRecord_districtId_employeeId_frequency_key" ON "PayRecord"("districtId", "employeeId", "frequency");

-- CreateIndex
CREATE UNIQUE INDEX "Job_districtId_employeeId_frequency_id_key" ON "Job"("districtId", "employeeId", "frequency", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Job_districtId_employeeId_frequency_jobCodeId_key" ON "Job"("districtId", "employeeId", "frequency", "jobCodeId");

-- CreateIndex
CREATE INDEX "Contract_districtId_employeeId_frequency_jobId_idx" ON "Contract"("districtId", "employeeId", "frequency", "jobId");

-- CreateIndex
CREATE UNIQUE INDEX "Distribution_account_key" ON "Distribution"("districtId", "employeeId", "frequency", "jobId", "type", "accountId");

-- CreateIndex
CREATE UNIQUE INDEX "Deduction_districtId_employeeId_frequency_deductionCodeId_key" ON "Deduction"("districtId", "employeeId", "frequency", "deductionCodeId");

-- CreateIndex
CREATE INDEX "BankAccount_districtId_employeeId_frequency_idx" ON "BankAccount"("districtId", "employeeId", "frequency");

-- CreateIndex
CREATE UNIQUE INDEX "Campus_districtId_code_key" ON "Campus"("districtId", "code");

-- CreateIndex
CREATE UNIQUE INDEX "JobCode_districtId_code_key" ON "JobCode"("districtId", "code");

-- CreateIndex
CREATE UNIQUE INDEX "Fund_districtId_code_key" ON "Fund"("districtId", "code");

-- CreateIndex
CREATE UNIQUE INDEX "Account_districtId_code_key" ON "Account"("districtId", "code");

-- CreateIndex
CREATE UNIQUE INDEX "Bank_districtId_routingNumber_key" ON "Bank"("districtId", "routingNumber");

-- CreateIndex
CREATE UNIQUE INDEX "DeductionCode_districtId_code_key" ON "DeductionCode"("districtId", "code");

-- CreateIndex
CREATE UNIQUE INDEX "PayDate_districtId_frequency_payDate_key" ON "PayDate"("districtId", "frequency", "payDate");

-- CreateIndex
CREATE INDEX "Task_districtId_subjectId_idx" ON "Task"("districtId", "subjectId");

-- CreateIndex
CREATE INDEX "Task_status_districtId_idx" ON "Task"("status", "districtId");

-- CreateIndex
CREATE UNIQUE INDEX "Task_districtId_claim_key" ON "Task"("districtId", "claim");

-- CreateIndex
CREATE UNIQUE INDEX "StoredFile_districtId_subjectId_purpose_key" ON "StoredFile"("districtId", "subjectId", "purpose");

-- AddForeignKey
ALTER TABLE "User" ADD CONSTRAINT "User_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "User" ADD CONSTRAINT "User_districtId_employeeId_fkey" FOREIGN KEY ("districtId", "employeeId") REFERENCES "Employee"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SignInThrottle" ADD CONSTRAINT "SignInThrottle_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AuditLink" ADD CONSTRAINT "AuditLink_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AuditEntry" ADD CONSTRAINT "AuditEntry_districtId_sequence_fkey" FOREIGN KEY ("districtId", "sequence") REFERENCES "AuditLink"("districtId", "sequence") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PayRun" ADD CONSTRAINT "PayRun_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PayRun" ADD CONSTRAINT "PayRun_districtId_payDateId_fkey" FOREIGN KEY ("districtId", "payDateId") REFERENCES "PayDate"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RunOutcome" ADD CONSTRAINT "RunOutcome_districtId_runId_frequency_fkey" FOREIGN KEY ("districtId", "runId", "frequency") REFERENCES "PayRun"("districtId", "id", "frequency") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RunOutcome" ADD CONSTRAINT "RunOutcome_districtId_employeeId_fkey" FOREIGN KEY ("districtId", "employeeId") REFERENCES "Employee"("districtId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Paycheck" ADD CONSTRAINT "Paycheck_districtId_runId_frequency_fkey" FOREIGN KEY ("districtId", "runId", "frequency") REFERENCES "PayRun"("districtId", "id", "frequency") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Paycheck" ADD CONSTRAINT "Paycheck_districtId_employeeId_fkey" FOREIGN KEY ("districtId", "employeeId") REFERENCES "Employee"("districtId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Paycheck" ADD CONSTRAINT "Paycheck_districtId_reversesId_fkey" FOREIGN KEY ("districtId", "reversesId") REFERENCES "Paycheck"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PaycheckLine" ADD CONSTRAINT "PaycheckLine_districtId_paycheckId_frequency_fkey" FOREIGN KEY ("districtId", "paycheckId", "frequency") REFERENCES "Paycheck"("districtId", "id", "frequency") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PaycheckCharge" ADD CONSTRAINT "PaycheckCharge_districtId_paycheckId_frequency_fkey" FOREIGN KEY ("districtId", "paycheckId", "frequency") REFERENCES "Paycheck"("districtId", "id", "frequency") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PaycheckPayment" ADD CONSTRAINT "PaycheckPayment_districtId_paycheckId_frequency_fkey" FOREIGN KEY ("districtId", "paycheckId", "frequency") REFERENCES "Paycheck"("districtId", "id", "frequency") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BankFile" ADD CONSTRAINT "BankFile_districtId_runId_frequency_fkey" FOREIGN KEY ("districtId", "runId", "frequency") REFERENCES "PayRun"("districtId", "id", "frequency") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BankFile" ADD CONSTRAINT "BankFile_districtId_fileId_fkey" FOREIGN KEY ("districtId", "fileId") REFERENCES "StoredFile"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BankFileEntry" ADD CONSTRAINT "BankFileEntry_districtId_bankFileId_fkey" FOREIGN KEY ("districtId", "bankFileId") REFERENCES "BankFile"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BankFileEntry" ADD CONSTRAINT "BankFileEntry_districtId_paycheckId_position_fkey" FOREIGN KEY ("districtId", "paycheckId", "position") REFERENCES "PaycheckPayment"("districtId", "paycheckId", "position") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Employee" ADD CONSTRAINT "Employee_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "InputVersion" ADD CONSTRAINT "InputVersion_districtId_employeeId_fkey" FOREIGN KEY ("districtId", "employeeId") REFERENCES "Employee"("districtId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PayRecord" ADD CONSTRAINT "PayRecord_districtId_employeeId_fkey" FOREIGN KEY ("districtId", "employeeId") REFERENCES "Employee"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PayRecord" ADD CONSTRAINT "PayRecord_districtId_campusId_fkey" FOREIGN KEY ("districtId", "campusId") REFERENCES "Campus"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Job" ADD CONSTRAINT "Job_districtId_employeeId_frequency_fkey" FOREIGN KEY ("districtId", "employeeId", "frequency") REFERENCES "PayRecord"("districtId", "employeeId", "frequency") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Job" ADD CONSTRAINT "Job_districtId_jobCodeId_fkey" FOREIGN KEY ("districtId", "jobCodeId") REFERENCES "JobCode"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Job" ADD CONSTRAINT "Job_districtId_campusId_fkey" FOREIGN KEY ("districtId", "campusId") REFERENCES "Campus"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Contract" ADD CONSTRAINT "Contract_districtId_employeeId_frequency_jobId_fkey" FOREIGN KEY ("districtId", "employeeId", "frequency", "jobId") REFERENCES "Job"("districtId", "employeeId", "frequency", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Distribution" ADD CONSTRAINT "Distribution_districtId_employeeId_frequency_jobId_fkey" FOREIGN KEY ("districtId", "employeeId", "frequency", "jobId") REFERENCES "Job"("districtId", "employeeId", "frequency", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Distribution" ADD CONSTRAINT "Distribution_districtId_accountId_fkey" FOREIGN KEY ("districtId", "accountId") REFERENCES "Account"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Deduction" ADD CONSTRAINT "Deduction_districtId_employeeId_frequency_fkey" FOREIGN KEY ("districtId", "employeeId", "frequency") REFERENCES "PayRecord"("districtId", "employeeId", "frequency") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Deduction" ADD CONSTRAINT "Deduction_districtId_deductionCodeId_fkey" FOREIGN KEY ("districtId", "deductionCodeId") REFERENCES "DeductionCode"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BankAccount" ADD CONSTRAINT "BankAccount_districtId_employeeId_frequency_fkey" FOREIGN KEY ("districtId", "employeeId", "frequency") REFERENCES "PayRecord"("districtId", "employeeId", "frequency") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BankAccount" ADD CONSTRAINT "BankAccount_districtId_bankId_fkey" FOREIGN KEY ("districtId", "bankId") REFERENCES "Bank"("districtId", "id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PayrollOptions" ADD CONSTRAINT "PayrollOptions_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BankFileOptions" ADD CONSTRAINT "BankFileOptions_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Campus" ADD CONSTRAINT "Campus_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "JobCode" ADD CONSTRAINT "JobCode_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Fund" ADD CONSTRAINT "Fund_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Account" ADD CONSTRAINT "Account_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Bank" ADD CONSTRAINT "Bank_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DeductionCode" ADD CONSTRAINT "DeductionCode_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PayDate" ADD CONSTRAINT "PayDate_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Task" ADD CONSTRAINT "Task_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StoredFile" ADD CONSTRAINT "StoredFile_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ChangeSet" ADD CONSTRAINT "ChangeSet_districtId_fkey" FOREIGN KEY ("districtId") REFERENCES "District"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ChangeSetPart" ADD CONSTRAINT "ChangeSetPart_districtId_changeSetId_fkey" FOREIGN KEY ("districtId", "changeSetId") REFERENCES "ChangeSet"("districtId", "id") ON DELETE CASCADE ON UPDATE CASCADE;
