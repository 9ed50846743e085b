import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { addressOf, type PageProps } from "@/app/_request/page-props";
import type { Address } from "@/app/_ui/address";
import { Badge } from "@/app/_ui/notice";
import { Card, Empty, Facts, Figures, Page } from "@/app/_ui/surfaces";
import { Tabs } from "@/app/_ui/tabs";
import { PayHistoryCard } from "@/app/(signed-in)/_pay/pay-history";
import { formatDate } from "@/engine/calendar-date";
import { formatFrequency } from "@/engine/frequency";
import { formatMoney } from "@/engine/money";
import { SEXES } from "@/engine/staff/codes";
import type { EmployeeView } from "@/server/staff/view-employee";
import { PayRecords } from "./pay-records";
import { Reveal } from "./reveal";

export default async function EmployeePage(props: PageProps<{ id: string }>): Promise<ReactNode> {
  const { api, can } = await session();
  const employee = await api.staff.employee(await props.params);
  const { id, number, firstName, middleName, lastName, assignments } = employee;
  const address = await addressOf(`/staff/${id}`, props);
  const showsPay = can("pay.view") && address.query.tab === "pay";
  const jobs = new Set(assignments.flatMap((assignment) => assignment.jobs));
  const tabs = [
    { label: "Summary", href: address.path, current: !showsPay },
    { label: "Jobs and pay", href: `${address.path}?tab=pay`, current: showsPay },
  ];
  return (
    <Page
      title={[firstName, middleName, lastName].filter(Boolean).join(" ")}
      badge={!assignments.some(({ active }) => active) && <Badge>Inactive</Badge>}
      about={[number, [...jobs].join(", "), assignments[0]?.campus].filter(Boolean).join(" · ")}
      back={{ href: "/staff", label: "Staff" }}
    >
      {can("pay.view") && <Tabs label="Employee" tabs={tabs} />}
      {showsPay ? <PayRecords id={id} /> : <Summary employee={employee} address={address} />}
    </Page>
  );
}

async function Summary({
  employee,
  address,
}: {
  employee: EmployeeView;
  address: Address;
}): Promise<ReactNode> {
  const { api, can } = await session();
  if (!can("pay.view")) return <Person employee={employee} />;
  const history = await api.payroll.history({ id: employee.id, year: address.number("year") });
  const last = history?.entries.find(({ kind }) => kind === "paycheck");
  return (
    <>
      {history && (
        <Figures
          figures={[
            ...(last
              ? [
                  {
                    name: `Net pay on ${formatDate(last.payDate)}`,
                    value: formatMoney(last.totals.net),
                  },
                ]
              : []),
            { name: `Gross pay in ${history.year}`, value: formatMoney(history.yearToDate.gross) },
            {
              name: `Income tax in ${history.year}`,
              value: formatMoney(history.yearToDate.withholding),
            },
            { name: `Net pay in ${history.year}`, value: formatMoney(history.yearToDate.net) },
          ]}
        />
      )}
      <Person employee={employee} />
      {history ? (
        <PayHistoryCard history={history} address={address} />
      ) : (
        <Card flush>
          <Empty title="No pay yet">
            Posted paychecks and opening balances will be listed here.
          </Empty>
        </Card>
      )}
    </>
  );
}

async function Person({ employee }: { employee: EmployeeView }): Promise<ReactNode> {
  const { can } = await session();
  const { id, address, city, state, zip, email, birthDate, hireDate, trsBeginDate, sex } = employee;
  const masked = `•••-••-${employee.ssnLastDigits}`;
  const town = [city, [state, zip].filter(Boolean).join(" ")].filter(Boolean).join(", ");
  const ssn = can("ssn.reveal") ? (
    <Reveal procedure="revealSsn" id={id} name="SSN" masked={masked} />
  ) : (
    masked
  );
  return (
    <Card title="Person">
      <Facts
        facts={[
          ["SSN", ssn],
          ["Birth date", birthDate && formatDate(birthDate)],
          ["Sex", sex && SEXES[sex].label],
          ["E-mail", email],
          ["Hire date", hireDate && formatDate(hireDate)],
          ["TRS member since", trsBeginDate && formatDate(trsBeginDate)],
          [
            "Paid",
            employee.assignments.map(({ frequency }) => formatFrequency(frequency)).join(", "),
          ],
          ["Address", [address, town].filter(Boolean).join(", ") || null],
        ]}
      />
    </Card>
  );
}
