import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { requestedDistrictId } from "@/app/_request/district";
import { buttonClass } from "@/app/_ui/button";
import { Doorway } from "@/app/_ui/doorway";
import { allowsDemoSignIn } from "@/server/platform/access/users";
import { demoDistricts } from "@/server/platform/districts/districts";
import { districtOrigin } from "@/server/platform/districts/hosts";

/** What the bare domain shows. Real districts are never listed. */
export default async function DistrictsPage(): Promise<ReactNode> {
  if ((await requestedDistrictId()) !== null) notFound();
  const demos = (await demoDistricts()).filter(allowsDemoSignIn);
  return (
    <Doorway
      title="Payroll for Texas school districts"
      about={`Each district has its own address, such as ${districtOrigin("your-district")}.`}
    >
      {demos.length > 0 && (
        <div className="grid gap-2">
          <p className="font-medium">Try a made-up district</p>
          {demos.map(({ slug, name }, index) => (
            <a
              key={slug}
              href={districtOrigin(slug)}
              className={buttonClass(index === 0 ? "primary" : "plain")}
            >
              {name}
            </a>
          ))}
        </div>
      )}
    </Doorway>
  );
}
