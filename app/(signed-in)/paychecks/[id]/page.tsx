import Link from "next/link";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import type { PageProps } from "@/app/_request/page-props";
import { LinkButton } from "@/app/_ui/button";
import { DownloadLink } from "@/app/_ui/download-link";
import { Badge, Notice } from "@/app/_ui/notice";
import { GrossToNetBar } from "@/app/_ui/pay/gross-to-net-bar";
import { AccrualLines, DistrictLines, PayLines, WagesLines } from "@/app/_ui/pay/lines";
import { Card, Page } from "@/app/_ui/surfaces";
import { Table } from "@/app/_ui/tables/table";
import { StatusBadge } from "@/app/(signed-in)/_pay/stepper";
import { formatDate, yearOf } from "@/engine/calendar-date";
import { formatFrequency } from "@/engine/frequency";
import { formatMoney } from "@/engine/money";
import type { Total } from "@/engine/payroll/totals";
import { ADJUSTMENT_KINDS } from "@/server/payroll/adjustments/open-adjustment";
import type { PaycheckView } from "@/server/payroll/views/view-paycheck";
import { PutRight } from "./put-right";

export default async function PaycheckPage({
  params,
}: PageProps<{ id: string }>): Promise<ReactNode> {
  const { api } = await session();
  const { id } = await params;
  const paycheck = await api.payroll.paycheck({ id });
  const { kind, adjustmentId, voidId } = paycheck;
  const isPay = kind !== "void" && kind !== "correction";
  const { employeeId, employeeName, employeeNumber, frequency, payDate, payroll, charges } =
    paycheck;

  const period =
    payroll && `for ${formatDate(payroll.periodBegin)} to ${formatDate(payroll.periodEnd)}`;
  const toPayroll = payroll
    ? {
        href: `/payroll/${payroll.payDateId}?step=review`,
        label: `Payroll of ${formatDate(payDate)}`,
      }
    : { href: `/staff/${employeeId}`, label: employeeName };

  return (
    <Page
      title={employeeName}
      badge={payroll ? <StatusBadge status={paycheck.status} /> : <Badge>Opening balance</Badge>}
      about={`${employeeNumber} · ${formatFrequency(frequency)} · Pay date ${formatDate(payDate)}${period ? `, ${period}` : ""}`}
      back={
        adjustmentId
          ? { href: `/adjustments/${adjustmentId}`, label: ADJUSTMENT_KINDS[kind] }
          : toPayroll
      }
      actions={
        <>
          {payroll && isPay && !voidId && paycheck.status === "posted" && (
            <DownloadLink href={`/paychecks/${id}/statement`}>Statement PDF</DownloadLink>
          )}
          <LinkButton href={`/staff/${employeeId}`}>Open the employee</LinkButton>
        </>
      }
    >
      {voidId && (
        <Notice tone="failure" title="This paycheck is void">
          <Link href={`/adjustments/${voidId}`} className="link underline">
            Open its void
          </Link>
        </Notice>
      )}
      {paycheck.warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      {kind !== "correction" && <GrossToNetBar totals={paycheck.totals} />}
      <div className="grid items-start gap-5 lg:grid-cols-[3fr_2fr] print:grid-cols-[3fr_2fr]">
        <div className="min-w-0 space-y-5">
          <PayLines paycheck={paycheck} />
          <DistrictLines paycheck={paycheck} />
          <AccrualLines paycheck={paycheck} />
        </div>
        <div className="min-w-0 space-y-5">
          {paycheck.payments.length > 0 && (
            <Amounts
              title="Paid to"
              rows={paycheck.payments.map(({ to, amount }) => [to, amount])}
            />
          )}
          <WagesLines paycheck={paycheck} />
          <YearToDate paycheck={paycheck} />
        </div>
      </div>
      {charges.length > 0 && (
        <Card flush title="Account distribution" className="print:hidden">
          <Table
            label="Account distribution"
            rows={charges}
            keyOf={(_charge, index) => String(index)}
            columns={[
              {
                header: "Account",
                cell: ({ account }) => (
                  <span className="whitespace-nowrap tabular-nums">{account}</span>
                ),
              },
              {
                header: "For",
                wide: true,
                cell: ({ label, performancePay }) =>
                  performancePay ? `${label} (performance pay)` : label,
              },
              { header: "Activity", cell: ({ activityCode }) => activityCode },
              { header: "Amount", amount: ({ amount }) => amount },
            ]}
          />
        </Card>
      )}
      <PutRight id={id} paycheck={paycheck} />
    </Page>
  );
}

const YEAR: [name: string, total: Total][] = [
  ["Gross pay", "gross"],
  ["Federal income tax", "withholding"],
  ["Social Security", "socialSecurity"],
  ["Medicare", "medicare"],
  ["TRS retirement", "trsMember"],
  ["TRS-Care", "trsCare"],
  ["Deductions", "deductions"],
  ["Net pay", "net"],
];

function YearToDate({ paycheck: { payDate, yearToDate } }: { paycheck: PaycheckView }): ReactNode {
  const rows = YEAR.filter(([, total]) => yearToDate[total] !== "0.00");
  if (rows.length === 0) return null;
  return (
    <Amounts
      title={`${yearOf(payDate)} so far`}
      rows={rows.map(([name, total]) => [name, yearToDate[total]])}
    />
  );
}

function Amounts({
  title,
  rows,
}: {
  title: string;
  rows: [name: string, amount: string][];
}): ReactNode {
  return (
    <Card title={title}>
      <dl className="space-y-2">
        {rows.map(([name, amount]) => (
          <div key={`${name} ${amount}`} className="flex justify-between gap-4">
            <dt>{name}</dt>
            <dd className="tabular-nums">{formatMoney(amount)}</dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}
