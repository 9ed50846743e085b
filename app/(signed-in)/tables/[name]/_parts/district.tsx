import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { FieldGrid, SelectField, TextField } from "@/app/_ui/forms/fields";
import { Form } from "@/app/_ui/forms/form";
import { Card } from "@/app/_ui/surfaces";
import { TIME_ZONES } from "@/server/platform/districts/clock";
import type { PartProps } from "./part-props";

export async function District({ sheet }: PartProps): Promise<ReactNode> {
  if (!sheet.canEdit) return null;
  const { name, timeZone } = await (await session()).api.tables.district();
  const zones = Object.entries(TIME_ZONES).map(([code, label]) => ({ code, label }));
  return (
    <Card title="Name and time zone">
      <Form path="tables.saveDistrict" action="Change" done="Changed.">
        <FieldGrid>
          <TextField name="name" label="District name" defaultValue={name} />
          <SelectField name="timeZone" label="Time zone" choices={zones} defaultValue={timeZone} />
        </FieldGrid>
      </Form>
    </Card>
  );
}
