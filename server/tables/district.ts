import { z } from "zod";
import { namesOf } from "@/engine/staff/codes";
import type { Scope } from "@/server/platform/database/scope";
import { TIME_ZONES } from "@/server/platform/districts/clock";
import { typed } from "@/server/platform/form-fields";
import { text } from "@/server/platform/layouts/fields/text";

export const districtForm = z.object({
  name: typed(text(80)),
  timeZone: z.enum(namesOf(TIME_ZONES)),
});

export function viewDistrict({ district: { name, timeZone } }: Scope): {
  name: string;
  timeZone: string;
} {
  return { name, timeZone };
}

export async function saveDistrict(
  scope: Scope,
  after: z.output<typeof districtForm>,
): Promise<void> {
  await scope.db.district.updateMany({ data: after });
  const before = viewDistrict(scope);
  scope.audit({ action: "change", subject: "District", subjectId: null, before, after });
}
