import { groupBy } from "@/engine/collections";
import { BALANCED } from "@/engine/finance/nacha/settings";
import { FREQUENCIES } from "@/engine/frequency";
import { namesOf } from "@/engine/staff/codes";
import { addDefaults } from "@/server/admin/create-district";
import { ROLE_NAMES } from "@/server/platform/access/roles";
import { createUser } from "@/server/platform/access/users";
import type { Scope } from "@/server/platform/database/scope";
import { typeRows } from "@/server/platform/tables/type-rows";
import { eft } from "@/server/tables/eft";
import { hrOptions } from "@/server/tables/hr-options";
import { payDates } from "@/server/tables/pay-dates";
import { BANKS, CAMPUSES, DEDUCTIONS, JOBS } from "./catalog";
import { FIRST_OPEN_DAY, payCalendar } from "./pay-calendar";

/** A demo district's options, tables and users. One with no staff has no past pay dates. */
export async function furnishDemo(scope: Scope, size: number): Promise<void> {
  await addDefaults(scope, 2027);
  await addSettings(scope);
  await addCodes(scope);
  const calendar = payCalendar().filter(({ payDate }) => size > 0 || payDate >= FIRST_OPEN_DAY);
  for (const [frequency, own] of groupBy(calendar, (one) => one.frequency)) {
    await typeRows(
      scope,
      payDates,
      { frequency },
      own.map(({ frequency: _, ...cells }) => cells),
    );
  }
  for (const role of namesOf(ROLE_NAMES)) {
    await createUser(scope, {
      email: `${role}@example.org`,
      name: `Demo ${ROLE_NAMES[role]}`,
      roles: [role],
      frequencies: role === "employee" || role === "supervisor" ? [] : FREQUENCIES,
      demoRole: role,
    });
  }
}

async function addSettings(scope: Scope): Promise<void> {
  await typeRows(scope, hrOptions, {}, [{ maximumGross: "50000" }]);
  await scope.db.annuityRate.create({
    data: {
      year: 2026,
      deferredCompEmployeePercent: "7.5",
      deferredCompEmployerPercent: "0",
      ficaAlternativeEmployeePercent: "7.5",
      ficaAlternativeEmployerPercent: "0",
    },
  });
  const [routingNumber = "", bank = ""] = BANKS[0] ?? [];
  const companyId = "1000000000";
  await typeRows(scope, eft, {}, [
    {
      immediateDestination: routingNumber,
      destinationName: bank,
      immediateOrigin: companyId,
      originName: scope.district.name,
      companyName: "Demo ISD",
      headerCompanyId: companyId,
      controlCompanyId: companyId,
      originatingBank: routingNumber.slice(0, 8),
      originatorStatus: "1",
      serviceClass: BALANCED,
      offsetRoutingNumber: routingNumber,
      offsetAccountNumber: "0000863001",
      lineEnding: "crlf",
    },
  ]);
}

async function addCodes({ db }: Scope): Promise<void> {
  await db.campus.createMany({
    data: Object.entries(CAMPUSES).map(([code, name]) => ({ code, name })),
  });
  await db.jobCode.createMany({
    data: Object.values(JOBS).map(([code, title]) => ({ code, title })),
  });
  await db.bank.createMany({
    data: BANKS.map(([routingNumber, name]) => ({ routingNumber, name })),
  });
  await db.deductionCode.createMany({
    data: Object.values(DEDUCTIONS).map(([code, kind, description]) => ({
      code,
      kind,
      description,
    })),
  });
}
