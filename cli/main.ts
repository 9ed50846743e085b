import { CommanderError } from "commander";
import { Refusal } from "@/engine/refusal";
import { program } from "./program";

const SUCCESS = 0;
const REFUSED = 1;
const WRONG_USAGE = 2;

/** Runs one command, and returns its exit code. */
export async function main(argv: string[]): Promise<number> {
  // A reader such as `head` may close the pipe early, which is no fault.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  try {
    await program().parseAsync(argv, { from: "user" });
    return SUCCESS;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? SUCCESS : WRONG_USAGE;
    if (!(error instanceof Refusal)) throw error;
    console.error(error.message);
    return REFUSED;
  }
}
