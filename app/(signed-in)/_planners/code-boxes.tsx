import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { CheckField, CheckGroup } from "@/app/_ui/forms/fields";
import type { Frequency } from "@/engine/frequency";

interface Props {
  name: string;
  label: string;
  help?: string;
  table: string;
  frequency: Frequency;
  /** The codes that start ticked. */
  ticked: string[];
}

/** A checkbox for each row of a table of codes and descriptions. */
export async function CodeBoxes({
  table,
  frequency,
  ticked,
  ...labelled
}: Props): Promise<ReactNode> {
  const { api } = await session();
  const { rows } = await api.tables.allRows({ table, place: { frequency } });
  return (
    <div className="col-span-full">
      <CheckGroup {...labelled}>
        {rows.map(({ id, cells: { code, description } }) => (
          <CheckField
            key={id}
            name={labelled.name}
            value={code}
            defaultChecked={ticked.includes(`${code}`)}
            label={`${code} ${description}`}
          />
        ))}
        {rows.length === 0 && <p className="text-muted">This table has no codes yet.</p>}
      </CheckGroup>
    </div>
  );
}
