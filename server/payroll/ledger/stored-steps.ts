import { z } from "zod";
import { inWords, type Step } from "@/engine/explanation/step";

const step = z.tuple([z.string()], z.string());

export function stepsOf(stored: unknown): Step[] {
  return z.array(step).parse(stored ?? []);
}

/** Steps as the database holds them, put into words. */
export function wordsOf(stored: unknown): string[] {
  return stepsOf(stored).map(inWords);
}
