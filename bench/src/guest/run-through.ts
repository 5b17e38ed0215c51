// The matrix's way to measure: without a pause, reporting each new step and then the result.
import type { Plan } from "./contract.ts";
import { measure } from "./measure.ts";

declare const plan: Plan;

const steps = measure(contenders, plan);
let label = "";
let step = steps.next();
for (; !step.done; step = steps.next()) {
  if (step.value.label !== label) report(step.value);
  label = step.value.label;
}
report(step.value);
