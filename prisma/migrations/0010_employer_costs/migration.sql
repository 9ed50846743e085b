ALTER TYPE "LineKind" ADD VALUE 'trsPensionSurcharge' BEFORE 'withholdingWages';
ALTER TYPE "LineKind" ADD VALUE 'workersComp' BEFORE 'withholdingWages';
ALTER TYPE "LineKind" ADD VALUE 'unemployment' BEFORE 'withholdingWages';
ALTER TYPE "LineKind" ADD VALUE 'trsSurchargeWages';
ALTER TYPE "LineKind" ADD VALUE 'workersCompWages';
ALTER TYPE "LineKind" ADD VALUE 'unemploymentWages';
ALTER TYPE "LineKind" ADD VALUE 'unemploymentTaxableWages';

ALTER TABLE "Paycheck" ADD COLUMN "unemploymentWages" DECIMAL(12,2) NOT NULL DEFAULT 0;

CALL watch_table('"WorkersCompCode"', 'raise_tables_version', 'UPDATE');
CALL watch_table('"UnemploymentRate"', 'raise_tables_version', 'INSERT', 'UPDATE', 'DELETE');
