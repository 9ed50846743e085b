import { readInput } from "@/cli/files";
import { Refusal } from "@/engine/refusal";
import { calculatePaychecks } from "@/server/payroll/calculator/calculate-paychecks";
import { refuseIfTooLarge } from "@/server/platform/layouts/limits";

export async function calc(file: string): Promise<void> {
  const bytes = await readInput(file);
  refuseIfTooLarge(bytes.length);
  console.log(JSON.stringify(calculatePaychecks(parseJson(bytes)), null, 2));
}

function parseJson(bytes: Buffer): unknown {
  // Windows PowerShell saves text as UTF-16, and the decoder drops either kind of byte order mark.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8";
  try {
    return JSON.parse(new TextDecoder(encoding).decode(bytes));
  } catch (error) {
    const cause = error instanceof Error ? error.message : "it cannot be read";
    throw new Refusal(`The input is not JSON: ${cause}. Give a list of paychecks.`);
  }
}
