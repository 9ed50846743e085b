import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { z } from "zod";
import { session } from "@/app/_request/caller";
import { addressOf, type PageProps } from "@/app/_request/page-props";
import { chosenFrequency } from "@/app/_request/preferences";
import { FieldGrid } from "@/app/_ui/forms/fields";
import { OpeningForm } from "@/app/_ui/forms/opening-form";
import { Badge } from "@/app/_ui/notice";
import { EmployeeSelector } from "@/app/_ui/selector/employee-selector";
import { Card, Page } from "@/app/_ui/surfaces";
import { NoFrequency } from "@/app/(signed-in)/_pay/no-frequency";
import { groupBy } from "@/engine/collections";
import { formatFrequency, isNextYear } from "@/engine/frequency";
import { type AnyPlanner, hrefOf } from "@/server/tools/planner";
import { InputField } from "./input-field";

/** The form of the planner that the address names. Its query may fill inputs in. */
export async function PlannerPage({
  planners,
  ...props
}: PageProps<{ name: string }> & { planners: readonly AnyPlanner[] }): Promise<ReactNode> {
  const { name } = await props.params;
  const planner = planners.find((one) => one.name === name) ?? notFound();
  const { title, about, home } = planner;
  const { api, me } = await session();
  const chosen = (await chosenFrequency(me))?.frequency;
  if (!chosen) return <NoFrequency title={title} />;
  const { query } = await addressOf(hrefOf(planner), props);
  const likeId = z.uuid().safeParse(query.like).data;
  const { frequency, inputs, selector } = await api.tools.plannerForm({
    planner: name,
    frequency: chosen,
    likeId,
  });

  const filled = inputs.map((input) => ({ ...input, text: query[input.key] ?? input.text }));
  const badge = !planner.spansFrequencies && (
    <Badge tone={isNextYear(frequency) ? "warning" : "neutral"}>{formatFrequency(frequency)}</Badge>
  );
  return (
    <Page title={title} badge={badge} about={about} back={home}>
      <OpeningForm
        key={`${frequency} ${likeId}`}
        path="tools.plan"
        given={{ planner: name, frequency }}
        opens="/tools/changes"
        action="Preview"
        done="Previewing."
      >
        {[...groupBy(filled, ({ section }) => section)].map(([section, own]) => {
          const fieldsOf = (isFlag: boolean) =>
            own
              .filter(({ kind }) => (kind === "flag") === isFlag)
              .map((input) => <InputField key={input.key} input={input} frequency={frequency} />);
          const [fields, flags] = [fieldsOf(false), fieldsOf(true)];
          return (
            <Card key={section ?? ""} title={section}>
              {fields.length > 0 && <FieldGrid>{fields}</FieldGrid>}
              {flags.length > 0 && <div className="space-y-2">{flags}</div>}
            </Card>
          );
        })}
        {selector && (
          <Card title="Employees" about={planner.selector?.about}>
            <EmployeeSelector {...selector} />
          </Card>
        )}
      </OpeningForm>
    </Page>
  );
}
