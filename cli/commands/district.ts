import { withDatabase, withWorker } from "@/cli/environment";
import { createDistrict } from "@/server/admin/create-district";
import { establishDemo, finishDemo, unfinishedDemo } from "@/server/demo/create-demo";
import { reissueSetUpLink } from "@/server/platform/access/users";
import { inDistrict } from "@/server/platform/database/scope";
import { operatorIn } from "@/server/platform/districts/districts";
import { districtOrigin } from "@/server/platform/districts/hosts";

interface Options {
  name?: string;
  admin?: string;
  demo?: number;
}

export function createDistrictCommand(slug: string, { name, admin, demo }: Options): Promise<void> {
  if (demo === undefined) {
    return withDatabase(async () => {
      const { email, setUpLink } = await createDistrict(slug, name ?? slug, admin);
      console.error(`The administrator signs in as ${email}. This link sets the password, once:`);
      console.log(setUpLink);
    });
  }
  return withWorker(async () => {
    const title = name ?? `${slug.charAt(0).toUpperCase()}${slug.slice(1)} Demo ISD`;
    const caller = (await unfinishedDemo(slug, demo)) ?? (await establishDemo(slug, title, demo));
    await finishDemo(caller, console.error);
    console.log(districtOrigin(slug));
  });
}

export function setUpLinkCommand(slug: string, email: string): Promise<void> {
  return withDatabase(async () => {
    console.log(
      await inDistrict(await operatorIn(slug), (scope) => reissueSetUpLink(scope, email)),
    );
  });
}
