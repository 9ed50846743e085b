import { z } from "zod";
import { defineTask, type TaskKind } from "@/server/platform/tasks/task";

type NoInput = Record<string, never>;

export const calculateTask: TaskKind<NoInput> = defineTask({
  kind: "payroll.calculate",
  group: "payroll",
  permission: "payroll.run",
  input: z.strictObject({}),
});

/** The decision to post: which results were reviewed, and whether their failures were accepted. */
export type Decision = { revision: number; allowFailures: boolean };

export const postTask: TaskKind<Decision> = defineTask({
  kind: "payroll.post",
  group: "payroll",
  permission: "payroll.post",
  input: z.object({ revision: z.int(), allowFailures: z.boolean() }),
});

export const reportsTask: TaskKind<NoInput> = defineTask({
  kind: "payroll.reports",
  permission: "pay.view",
  input: z.strictObject({}),
});

export const bankFileTask: TaskKind<NoInput> = defineTask({
  kind: "payroll.bank-file",
  permission: "payroll.post",
  input: z.strictObject({}),
});
