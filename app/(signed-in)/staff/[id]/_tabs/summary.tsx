import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { Card, Empty, Facts, Figures } from "@/app/_ui/surfaces";
import { PayHistoryCard } from "@/app/(signed-in)/_pay/pay-history";
import { formatDate } from "@/engine/calendar-date";
import { formatFrequency } from "@/engine/frequency";
import { formatMoney } from "@/engine/money";
import { SEXES } from "@/engine/staff/codes";
import type { EmployeeView } from "@/server/staff/view-employee";
import { JobCard } from "./job-card";
import { Reveal } from "./reveal";
import type { TabProps } from "./tab-props";

export async function Summary({ employee, address, frequency }: TabProps): Promise<ReactNode> {
  const { api, can } = await session();
  if (!can("pay.view")) return <Person employee={employee} />;
  const history = await api.payroll.history({ id: employee.id, year: address.number("year") });
  const records = await api.staff.payRecords({ id: employee.id });
  const jobs = records.find((record) => record.frequency === frequency)?.jobs ?? [];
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
      {jobs.map((job) => (
        <JobCard key={job.id} job={job} />
      ))}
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
