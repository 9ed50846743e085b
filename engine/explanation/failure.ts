import { Refusal } from "@/engine/refusal";
import { inWords, type Step } from "./step";

/** Why one employee can have no paycheck. A payroll records it, and goes on with the others. */
export class Failure extends Refusal {
  readonly step: Step;

  constructor(step: Step) {
    super(inWords(step));
    this.step = step;
  }
}
