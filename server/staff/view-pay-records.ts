import { formatAccountCode } from "@/engine/finance/account-code";
import { among, type Row, selectRows } from "@/server/platform/database/rows";
import type { Scope } from "@/server/platform/database/scope";
import { loadCodes } from "@/server/tables/codes";
import { loadOptions } from "@/server/tables/options";
import { payRateOf } from "./jobs/contract-table";
import { findEmployee } from "./view-employee";

export interface JobView extends Row<"Job"> {
  code: string;
  title: string;
  contract: Row<"Contract"> | null;
  /** What each of the contract's payments is. */
  payRate: string | null;
  funding: { account: string; percent: string }[];
}

export interface PayRecordView extends Row<"PayRecord"> {
  jobs: JobView[];
  deductions: (Row<"Deduction"> & Row<"DeductionCode">)[];
  bankAccounts: (Omit<Row<"BankAccount">, "numberSealed" | "numberHash"> & { bank: Row<"Bank"> })[];
}

/** How an employee is paid, in each frequency that the user may see. */
export async function viewPayRecords(scope: Scope, id: string): Promise<PayRecordView[]> {
  const { db } = scope;
  await findEmployee(scope, id);
  const theirs = among("employeeId", [id]);
  const { computesPayRate } = await loadOptions(scope);
  const codes = await loadCodes(scope);
  const contracts = await selectRows(db, "Contract", theirs);
  const distributions = await selectRows(db, "Distribution", theirs);
  const jobs = (await selectRows(db, "Job", theirs)).map((job) => {
    const contract = contracts.find(({ jobId, ended }) => jobId === job.id && !ended) ?? null;
    return {
      ...codes.JobCode(job.jobCodeId),
      ...job,
      contract,
      payRate: contract && payRateOf(contract, computesPayRate).toFixed(2),
      funding: distributions
        .filter(({ jobId, type }) => jobId === job.id && type === "G")
        .map(({ accountId, percent }) => ({
          account: formatAccountCode(codes.Account(accountId).code),
          percent,
        })),
    };
  });
  const deductions = (await selectRows(db, "Deduction", theirs)).map((deduction) => ({
    ...codes.DeductionCode(deduction.deductionCodeId),
    ...deduction,
  }));
  const bankAccounts = (await selectRows(db, "BankAccount", theirs)).map(
    ({ numberSealed: _sealed, numberHash: _hash, ...account }) => ({
      ...account,
      bank: codes.Bank(account.bankId),
    }),
  );

  const records = await selectRows(db, "PayRecord", theirs);
  return records
    .sort((a, b) => a.frequency.localeCompare(b.frequency))
    .map((record) => {
      const own = <Item extends { frequency: string }>(items: Item[]) =>
        items.filter(({ frequency }) => frequency === record.frequency);
      return {
        ...record,
        jobs: own(jobs).sort((a, b) => Number(b.primary) - Number(a.primary)),
        deductions: own(deductions).sort((a, b) => a.code.localeCompare(b.code)),
        bankAccounts: own(bankAccounts),
      };
    });
}
