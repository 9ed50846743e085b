import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { cpus, tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { inCheckout } from "@/cli/build/checkout.mjs";
import { withDatabase } from "@/cli/environment";
import { startWorker } from "@/jobs/worker";
import { closeDatabase } from "@/server/platform/database/client";
import { closeQueue } from "@/server/platform/tasks/queue";
import { type Floor, measureFloor } from "./floor";
import { generateDistrict, LARGE, SMALL } from "./generate-district";
import { benchmarkFilings } from "./measure-filings";
import { benchmarkNextYear } from "./measure-next-year";
import { benchmarkPages } from "./measure-pages";
import { type Measurements, measurePayrolls } from "./measure-payrolls";
import { benchmarkPortal } from "./measure-portal";
import { benchmarkRegister, measureRegister } from "./measure-register";
import { median } from "./median";

const WARM_UP_SIZE = 100;

/** `npm run bench -- --employees 2500`. It uses a database of its own, and removes it afterwards. */
export async function main(args: string[]): Promise<number> {
  const options = {
    employees: { type: "string", default: "2500" },
    only: { type: "string" },
    measure: { type: "boolean" },
    "measure-register": { type: "boolean" },
  } as const;
  const { values } = parseArgs({ args, options });
  if (values.measure) return measureHere();
  if (values["measure-register"]) return measureRegister();
  const employees = Number(values.employees);
  if (!Number.isInteger(employees) || employees < 1) {
    console.error("Give --employees a whole number, such as 2500.");
    return 2;
  }
  const sections = {
    payroll: () => benchmarkPayroll(employees),
    register: () => benchmarkRegister(employees),
    filings: () => benchmarkFilings(employees),
    "next-year": () => benchmarkNextYear(employees),
    pages: benchmarkPages,
    portal: benchmarkPortal,
  };
  const chosen = Object.entries(sections).filter(([name]) => name === (values.only ?? name));
  if (chosen.length === 0) {
    console.error(`Give --only one of these: ${Object.keys(sections).join(", ")}.`);
    return 2;
  }

  const folder = await mkdtemp(path.join(tmpdir(), "pecan-bench-"));
  Object.assign(process.env, { PECAN_DATA: folder, DATABASE_URL: "", REDIS_URL: "", SMTP_URL: "" });
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node.js ${process.versions.node}`);
  await withDatabase(async () => {
    for (const [, section] of chosen) await section();
  }).finally(() => rm(folder, { recursive: true }));
  return 0;
}

async function benchmarkPayroll(employees: number): Promise<void> {
  console.error(`Generating a district of ${employees} employees`);
  const worker = startWorker();
  await generateDistrict(SMALL, WARM_UP_SIZE);
  const large = await generateDistrict(LARGE, employees);
  await worker.close();

  // In a process of its own, so that generating the district is no part of the peak memory.
  console.error("Measuring");
  const child = fork(inCheckout("cli", "build", "bench.mjs"), ["--measure"]);
  let measured: Measurements | undefined;
  child.once("message", (message: Measurements) => {
    measured = message;
  });
  await once(child, "close");
  if (!measured) throw new Error("The measuring process failed.");

  const floors: Floor[] = [];
  for (const { runId } of measured.rounds) floors.push(await measureFloor(large, runId));
  print(employees, measured, floors);
}

async function measureHere(): Promise<number> {
  const measured = await measurePayrolls();
  await new Promise((sent) => process.send?.(measured, sent));
  await closeQueue();
  await closeDatabase();
  return 0;
}

function print(
  employees: number,
  { warmUp, rounds, peakMegabytes }: Measurements,
  floors: Floor[],
): void {
  const floor = median(floors.map(({ sameTables }) => sameTables));
  const row = (milliseconds: number[], queries?: number) => ({
    ms: Math.round(median(milliseconds)),
    "times the floor": Number((median(milliseconds) / floor).toFixed(2)),
    ...(queries && { queries }),
  });
  const step = (name: "calculate" | "post") =>
    row(
      rounds.map((round) => round[name].milliseconds),
      rounds[0]?.[name].queries,
    );

  console.log(
    `${employees} paychecks, ${floors[0]?.rows} rows, median of ${rounds.length} payrolls`,
  );
  console.table({
    "floor: bulk insert": row(floors.map(({ sameTables }) => sameTables)),
    "the same, into bare copies": row(floors.map(({ bareCopies }) => bareCopies)),
    "calculate and store": step("calculate"),
    post: step("post"),
  });
  console.log(`Peak memory of the process that calculated and posted: ${peakMegabytes} MB`);
  console.log(
    `Queries for ${WARM_UP_SIZE} employees: ${warmUp.calculate.queries} to calculate, ${warmUp.post.queries} to post`,
  );
}
