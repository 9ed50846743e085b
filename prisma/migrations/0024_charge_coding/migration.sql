ALTER TABLE "PaycheckCharge" ADD COLUMN     "activityCode" TEXT,
ADD COLUMN     "performancePay" BOOLEAN NOT NULL DEFAULT false;

