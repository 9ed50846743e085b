import { indexBy } from "@/engine/collections";
import { DEDUCTION_KINDS } from "@/engine/payroll/deduction-kinds";
import { defineImport, type Import } from "@/server/platform/change-sets/import-file";
import { among, newId, selectRows } from "@/server/platform/database/rows";
import { headerOf } from "@/server/platform/layouts/layout";
import { employeeLabel } from "@/server/staff/names";
import { codeFinder } from "@/server/tables/code-planner";
import { type DeductionsValues, deductionsLayout } from "./deductions-layout";
import { matchEmployees } from "./match-employees";

export const deductionsImport: Import = defineImport(
  deductionsLayout,
  "What is taken from each paycheck, and what the district adds.",
  async (scope, file, plan) => {
    const rows = await matchEmployees(scope, file.rows, plan);
    const codes = await codeFinder(scope, plan, "DeductionCode", ({ id, code, description }) => ({
      id,
      code,
      label: `${code} ${description}`,
    }));
    const employeeIds = [...new Set(rows.map(({ employee }) => employee.id))];
    const deductions = indexBy(
      await selectRows(scope.db, "Deduction", among("employeeId", employeeIds)),
      (one) => `${one.employeeId} ${one.frequency} ${one.deductionCodeId}`,
    );
    const firstRows = new Map<string, number>();

    for (const { row, values, employee, frequency } of rows) {
      const problem = (key: keyof DeductionsValues, message: string) =>
        plan.problems.push({ row, column: headerOf(deductionsLayout, key), message });
      const { code, kind } = values;
      const description = values.description ?? DEDUCTION_KINDS[kind].label;
      const deductionCode = codes.findOrAdd(code, { code, kind, description });
      if (deductionCode.kind !== kind) {
        const known = `${code} ${deductionCode.description} is of kind ${deductionCode.kind}`;
        problem("kind", `Code ${known}, not ${kind}. Correct the code or the kind.`);
        continue;
      }
      const key = `${employee.id} ${frequency} ${deductionCode.id}`;
      if (firstRows.has(key)) {
        problem(
          "code",
          `Row ${firstRows.get(key)} gives this employee code ${code} too. Keep one.`,
        );
        continue;
      }
      firstRows.set(key, row);

      const stored = deductions.get(key);
      const given = <Key extends keyof DeductionsValues, Stored>(column: Key, kept?: Stored) =>
        file.columns.includes(column) ? values[column] : (kept ?? values[column]);
      // Payroll counts payments down, and the same file again must not wind them back up.
      const counted = file.repeated ? stored?.remainingPayments : undefined;
      const { remainingPayments } = plan.put("Deduction", employeeLabel(employee), stored, {
        id: stored?.id ?? newId(),
        employeeId: employee.id,
        frequency,
        deductionCodeId: deductionCode.id,
        amount: values.amount,
        employerContribution: given("employerContribution", stored?.employerContribution),
        employerFactor: given("employerFactor", stored?.employerFactor),
        teaFactor: stored?.teaFactor ?? 1,
        cafeteria: given("cafeteria", stored?.cafeteria),
        refund: given("refund", stored?.refund) ?? false,
        remainingPayments: counted ?? given("remainingPayments", stored?.remainingPayments),
      });
      if (stored && remainingPayments > stored.remainingPayments) {
        plan.notes.push(
          `Row ${row}: the remaining payments of code ${code} for ${employeeLabel(employee)} go from ${stored.remainingPayments} back up to ${remainingPayments}. If the file is older than the last payroll, those already taken would be taken again.`,
        );
      }
    }
  },
);
