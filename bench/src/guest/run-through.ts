// The matrix's way to measure: without a pause, reporting each new step and then the result.
import type { Plan } from "./contract.ts";
import { measure } from "./measure.ts";

declare const plan: Plan;

const steps = measure(contenders, plan);
let done = 0;
let step = steps.next();
for (; !step.done; step = steps.next()) {
  if (step.value.done > done) report(step.value);
  done = step.value.done;
}
report(step.value);
