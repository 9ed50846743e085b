import { FREQUENCIES } from "@/engine/frequency";
import { trsYearOf } from "@/engine/school-year";
import type { Caller } from "@/server/platform/access/actor";
import { createUser, issueSetUpLink } from "@/server/platform/access/users";
import type { Scope } from "@/server/platform/database/scope";
import { localTime } from "@/server/platform/districts/clock";
import { establishDistrict } from "@/server/platform/districts/districts";
import { COMMON_FUNDS, isFederalFund } from "@/server/tables/funds";

/** What every Texas district starts with. */
export async function addDefaults({ db }: Scope, schoolYear: number): Promise<void> {
  await db.payrollOptions.create({ data: { schoolYear, fiscalYear: String(schoolYear % 10) } });
  await db.bankFileOptions.create({ data: {} });
  await db.fund.createMany({
    data: Object.entries(COMMON_FUNDS).map(([code, name]) => ({
      code,
      name,
      trsGrant: isFederalFund(code),
    })),
  });
}

export interface CreatedDistrict extends Caller {
  /** The administrator signs in as this, with the password that the link sets. */
  email: string;
  setUpLink: string;
}

export function createDistrict(
  slug: string,
  name: string,
  email: string = `admin@${slug}.invalid`,
): Promise<CreatedDistrict> {
  return establishDistrict({ slug, name, demoSize: null }, async (scope) => {
    await addDefaults(scope, trsYearOf(localTime(scope.district).date));
    const user = await createUser(scope, {
      email,
      name: "Administrator",
      roles: ["administrator"],
      frequencies: FREQUENCIES,
    });
    const { districtId, actor } = scope;
    return {
      districtId,
      actor,
      email: user.email,
      setUpLink: await issueSetUpLink(scope, user.id),
    };
  });
}
