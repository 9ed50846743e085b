import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { chosenFrequency } from "@/app/_request/preferences";
import { FieldGrid } from "@/app/_ui/forms/fields";
import { Badge } from "@/app/_ui/notice";
import { Fields } from "@/app/_ui/sheets/fields";
import { Card, Page } from "@/app/_ui/surfaces";
import { NoFrequency } from "@/app/(signed-in)/_pay/no-frequency";
import { ByPayType } from "@/app/(signed-in)/staff/by-pay-type";
import { formatFrequency, isNextYear } from "@/engine/frequency";
import { HireEditor } from "./hire-editor";

export default async function HirePage(): Promise<ReactNode> {
  const { api, me, can } = await session();
  const frequency = (await chosenFrequency(me))?.frequency;
  if (!frequency) return <NoFrequency title="Hire" />;
  const sheets = await api.staff.hireForm({ frequency });
  return (
    <Page
      title="Hire"
      back={{ href: "/staff", label: "Staff" }}
      badge={
        <Badge tone={isNextYear(frequency) ? "warning" : "neutral"}>
          {formatFrequency(frequency)}
        </Badge>
      }
      about={
        can("pay.edit")
          ? "A contract or regular hours are paid from the next payroll of this frequency. Their page has the rest."
          : "The payroll office then adds their job and pay."
      }
    >
      <HireEditor key={frequency} sheets={sheets} given={{ frequency }}>
        <Card title="1. Person">
          <FieldGrid>
            <Fields
              sheet="person"
              columns={[
                "firstName",
                "lastName",
                "ssn",
                "birthDate",
                "number",
                "highestDegree",
                "registryCheckedOn",
                "hireDate",
                "percentOfDay",
              ]}
            />
            <Fields sheet="pay-info" columns={["campusId"]} />
          </FieldGrid>
        </Card>
        {can("pay.edit") && <Pay />}
      </HireEditor>
    </Page>
  );
}

function Pay(): ReactNode {
  return (
    <>
      <Card
        title="2. Job"
        about="The job code, calendar, grade and step fill in what follows from them."
      >
        <FieldGrid>
          <Fields
            sheet="job"
            columns={[
              "jobCodeId",
              "calendarId",
              "payGrade",
              "payStep",
              "payType",
              "trsPosition",
              "beginDate",
              "endDate",
            ]}
          />
          <ByPayType
            salaried={
              <>
                <Fields
                  sheet="job"
                  columns={["schedule", "maximumDays", "daysEmployed", "stateStep"]}
                />
                <Fields
                  sheet="contract"
                  columns={["total", "annualPayments", "payRate", "payDatesLeft"]}
                />
              </>
            }
            unsalaried={
              <Fields
                sheet="job"
                columns={["schedule", "hourlyRate", "dailyRate", "regularHours"]}
              />
            }
          />
          <Fields sheet="distributions" columns={["accountId"]} unmarked />
        </FieldGrid>
      </Card>
      <Card title="3. Taxes, TRS and deposit" about="With no bank account, they are paid by check.">
        <FieldGrid>
          <Fields sheet="pay-info" columns={["fica", "trsStatus"]} />
          <Fields sheet="person" columns={["trsBeginDate"]} />
          <Fields sheet="pay-info" columns={["filingStatus"]} />
          <Fields sheet="bank-accounts" columns={["bankId", "number", "type"]} unmarked />
        </FieldGrid>
      </Card>
    </>
  );
}
