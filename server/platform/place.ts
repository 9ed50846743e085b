import { z } from "zod";
import { FREQUENCIES, formatFrequency, frequencyOf } from "@/engine/frequency";
import { Refusal } from "@/engine/refusal";
import { type Caller, demandFrequency } from "./access/actor";

/** Which part of a table is meant. Each of these is also a column of the table's rows. */
export type Place = {
  frequency?: string;
  /** A school year goes by the year it ends in. */
  year?: number;
  employeeId?: string;
  jobId?: string;
};

/** The places that a district's own tables have. */
export const placeInput: z.ZodType<Place, Place> = z.object({
  frequency: z.enum(FREQUENCIES).optional(),
  year: z.int().min(2000).max(2099).optional(),
});

/** Just the parts of a place that a table goes by, all of which must be given. */
export function placeWithin(caller: Caller, within: readonly (keyof Place)[], given: Place): Place {
  const missing = within.find((part) => given[part] === undefined);
  if (missing)
    throw new Refusal(`This table is kept by ${missing}. Say which ${missing} is meant.`);
  const place: Place = Object.fromEntries(within.map((part) => [part, given[part]]));
  if (place.frequency) demandFrequency(caller, frequencyOf(place.frequency));
  return place;
}

export function formatPlace({ frequency, year }: Place): string[] {
  return [frequency ? formatFrequency(frequency) : "", String(year ?? "")].filter(Boolean);
}
