ALTER TABLE "Job" ADD COLUMN     "experienceIncrementYear" INTEGER,
ADD COLUMN     "payStepIncrementYear" INTEGER,
ADD COLUMN     "stateStepIncrementYear" INTEGER;

