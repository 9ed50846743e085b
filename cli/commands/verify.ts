import { withDatabase } from "@/cli/environment";
import { Refusal } from "@/engine/refusal";
import { verifyDistrict } from "@/server/admin/verify-district";
import { operatorIn } from "@/server/platform/districts/districts";

export function verify(slug: string): Promise<void> {
  return withDatabase(async () => {
    const breaches = await verifyDistrict(await operatorIn(slug));
    console.log(breaches.join("\n") || `Every invariant holds in ${slug}.`);
    if (breaches.length > 0) {
      throw new Refusal(
        `Breaches found: ${breaches.length}. Post no payroll until they are explained.`,
      );
    }
  });
}
