import { startWorker } from "@/jobs/worker";
import { startChange } from "@/server/platform/change-sets/apply-change-set";
import { inDistrict } from "@/server/platform/database/scope";
import { startPlan } from "@/server/tools/run-planner";
import { generateDistrict } from "./generate-district";
import { costOf, payNextMonth } from "./measure-payrolls";

/** Times the steps to next year, each previewed and then applied, against calculating one payroll. */
export async function benchmarkNextYear(employees: number): Promise<void> {
  console.error(`Generating a district of ${employees} employees`);
  const worker = startWorker();
  const caller = await generateDistrict("budgeting", employees);
  await worker.close();

  console.error("Measuring");
  const { milliseconds: calculating } = (await payNextMonth(caller)).calculate;
  const timed = async (planner: string, inputs = {}) => {
    const started = await inDistrict(caller, (scope) =>
      startPlan(scope, { planner, frequency: "F", ...inputs }),
    );
    const preview = (await costOf(caller, started)).milliseconds;
    const applying = await inDistrict(caller, (scope) => startChange(scope, started.id, "apply"));
    const apply = (await costOf(caller, applying)).milliseconds;
    return {
      "preview, ms": Math.round(preview),
      "apply, ms": Math.round(apply),
      "times calculating": Number(((preview + apply) / calculating).toFixed(2)),
    };
  };
  console.log(`Calculating a payroll took ${Math.round(calculating)} ms`);
  console.table({
    "copy staff to next year": await timed("copy-staff", { fiscalYear: "8" }),
    "extract the budget": await timed("extract-budget"),
    "interface it": await timed("interface-budget"),
    "copy staff back": await timed("copy-staff-back", { includesUnpaid: true }),
  });
}
