import { Decimal } from "decimal.js";
import { Fragment, type ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { Badge } from "@/app/_ui/notice";
import { Card, Empty, Facts } from "@/app/_ui/surfaces";
import { Table } from "@/app/_ui/tables/table";
import { formatFrequency } from "@/engine/frequency";
import { formatAmount, formatMoney } from "@/engine/money";
import { DEDUCTION_KINDS } from "@/engine/payroll/deduction-kinds";
import { ONGOING } from "@/engine/payroll/employee/employee-input";
import {
  BANK_ACCOUNT_TYPES,
  FICA_COVERAGES,
  FILING_STATUSES,
  formatCoded,
  TRS_STATUSES,
} from "@/engine/staff/codes";
import type { PayRecordView } from "@/server/staff/view-pay-records";
import { JobCard } from "./job-card";
import { Reveal } from "./reveal";

type Props = { record: PayRecordView };

export async function PayRecords({ id }: { id: string }): Promise<ReactNode> {
  const records = await (await session()).api.staff.payRecords({ id });
  return records.map((record) => (
    <Fragment key={record.id}>
      <h2 className="flex items-center gap-2 pt-1 font-semibold text-lg">
        {formatFrequency(record.frequency)} {!record.active && <Badge>Inactive</Badge>}
      </h2>
      {record.jobs.map((job) => (
        <JobCard key={job.id} job={job} />
      ))}
      <Taxes record={record} />
      <Deductions record={record} />
      <Deposits record={record} />
    </Fragment>
  ));
}

function Taxes({ record }: Props): ReactNode {
  const form: [string, ReactNode][] =
    record.w4Allowances === null
      ? [
          ["Two jobs (step 2)", record.w4MultipleJobs ? "Yes" : "No"],
          ["Credits (step 3)", formatMoney(record.w4Credits)],
          ["Other income (step 4a)", formatMoney(record.w4OtherIncome)],
          ["Deductions (step 4b)", formatMoney(record.w4Deductions)],
        ]
      : [["Allowances (W-4 before 2020)", record.w4Allowances]];
  if (record.w4ExemptYear) form.push(["Exempt from withholding", `For ${record.w4ExemptYear}`]);
  if (record.nonresidentAlien) form.push(["Nonresident alien", "Yes"]);
  return (
    <Card title="Taxes and TRS">
      <Facts
        facts={[
          ["TRS status", formatCoded(TRS_STATUSES[record.trsStatus])],
          ["FICA", formatCoded(FICA_COVERAGES[record.fica])],
          ["Filing status", FILING_STATUSES[record.filingStatus].label],
          ["Extra withholding", formatMoney(record.w4Extra)],
          ...form,
        ]}
      />
    </Card>
  );
}

function Deductions({ record: { deductions, frequency } }: Props): ReactNode {
  if (deductions.length === 0) return null;
  const isPercent = (kind: string) => kind === "D1" || kind === "A3";
  return (
    <Card flush title="Deductions">
      <Table
        label={`Deductions in ${formatFrequency(frequency)}`}
        rows={deductions}
        keyOf={({ id }) => id}
        columns={[
          {
            header: "Deduction",
            cell: ({ code, description, cafeteria, refund }) => (
              <>
                {code} {description} {cafeteria && <Badge>Before tax</Badge>}{" "}
                {refund && <Badge tone="warning">Refund</Badge>}
              </>
            ),
          },
          {
            header: "Kind",
            wide: true,
            cell: ({ kind }) => `${kind} ${DEDUCTION_KINDS[kind].label}`,
          },
          {
            header: "Employee",
            numeric: true,
            cell: ({ kind, amount }) => (isPercent(kind) ? "Percent of pay" : formatAmount(amount)),
          },
          {
            header: "District",
            amount: (one) => Decimal.mul(one.employerContribution, one.employerFactor).toFixed(2),
          },
          {
            header: "Payments left",
            numeric: true,
            wide: true,
            cell: ({ remainingPayments: left }) => (left === ONGOING ? "Ongoing" : left),
          },
        ]}
      />
    </Card>
  );
}

async function Deposits({ record: { bankAccounts, frequency } }: Props): Promise<ReactNode> {
  const canReveal = (await session()).can("bank-account.reveal");
  return (
    <Card flush title="Direct deposit">
      {bankAccounts.length === 0 ? (
        <Empty title="Paid by paper check">There is no bank account on file.</Empty>
      ) : (
        <Table
          label={`Bank accounts in ${formatFrequency(frequency)}`}
          rows={bankAccounts}
          keyOf={({ id }) => id}
          columns={[
            { header: "Bank", cell: ({ bank }) => `${bank.routingNumber} ${bank.name}` },
            { header: "Type", wide: true, cell: ({ type }) => BANK_ACCOUNT_TYPES[type].label },
            {
              header: "Account",
              cell: ({ id, lastDigits, prenote }) => (
                <>
                  {canReveal ? (
                    <Reveal
                      procedure="revealBankAccount"
                      id={id}
                      name="account number"
                      masked={`••••${lastDigits}`}
                    />
                  ) : (
                    `••••${lastDigits}`
                  )}{" "}
                  {prenote && <Badge tone="warning">Awaiting prenote</Badge>}
                </>
              ),
            },
            {
              header: "Takes",
              numeric: true,
              cell: ({ amount }) => (amount === null ? "The rest" : formatMoney(amount)),
            },
          ]}
        />
      )}
    </Card>
  );
}
