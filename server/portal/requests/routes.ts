import { fromUtcMidnight, toUtcMidnight } from "@/engine/calendar-date";
import { indexBy } from "@/engine/collections";
import type { Actor } from "@/server/platform/access/actor";
import { can } from "@/server/platform/access/actor";
import type { Permission } from "@/server/platform/access/roles";
import { rolesAllow } from "@/server/platform/access/roles";
import type { Prisma, RequestKind, User } from "@/server/platform/database/generated/client";
import type { Scope } from "@/server/platform/database/scope";
import { localTime } from "@/server/platform/districts/clock";
import { loadPortalOptions } from "@/server/portal/options";
import { hasLeft } from "@/server/portal/own";
import type { PortalRequest } from "./request";
import { supervised } from "./supervised";

// Who decides a request. It is worked out afresh each time, so a pending one follows any change.

type Routed = Pick<PortalRequest, "employeeId" | "frequency" | "kind">;

/** These go to a supervisor. The other kinds go to the approver that a self-service rule names. */
export const TEAM_KINDS: RequestKind[] = ["leave", "travel", "time"];

/** Who in the office decides, where nobody else can. */
export const OFFICE: Record<RequestKind, Permission> = {
  leave: "staff.edit",
  address: "staff.edit",
  phones: "staff.edit",
  travel: "pay.edit",
  time: "pay.edit",
  w4: "pay.edit",
  deposit: "pay.edit",
};

/** The users among these who can sign in, and have not left the district. */
export async function ableUsers(scope: Scope, where: Prisma.UserWhereInput): Promise<User[]> {
  const { enabled } = await loadPortalOptions(scope);
  const today = localTime(scope.district).date;
  const users = await scope.db.user.findMany({
    where: { ...where, disabled: false },
    include: { employee: { select: { terminationDate: true, rehireDate: true } } },
  });
  const day = (date?: Date | null) => (date ? fromUtcMidnight(date) : null);
  return users.filter(({ passwordHash, demoRole, roles, employee }) => {
    const dates = {
      terminationDate: day(employee?.terminationDate),
      rehireDate: day(employee?.rehireDate),
    };
    const hasPages = enabled || isInOffice({ roles });
    return (passwordHash || demoRole) && hasPages && !hasLeft(dates, today);
  });
}

export function isInOffice({ roles }: Pick<User, "roles">): boolean {
  return rolesAllow(roles, "tables.view");
}

/** A W-4 and a bank account are pay data, which nobody sees without the frequency. */
export function mayBeNamed(user: User, { kind, frequency }: Omit<Routed, "employeeId">): boolean {
  if (kind !== "w4" && kind !== "deposit")
    return isInOffice(user) || user.roles.includes("supervisor");
  return rolesAllow(user.roles, "pay.view") && user.grantedFrequencies.includes(frequency);
}

export function inForce({ district }: Scope): Prisma.TemporaryApproverWhereInput {
  const today = toUtcMidnight(localTime(district).date);
  return { beginDate: { lte: today }, endDate: { gte: today } };
}

/** The people who may decide each of these. With none, it falls to the office. */
export async function routesOf(
  all: Scope,
  requests: readonly Routed[],
): Promise<(one: Routed) => User[]> {
  if (requests.length === 0) return () => [];
  const { db } = all;
  const supervisions = await supervised(all, "employeeId", [
    ...new Set(requests.map((one) => one.employeeId)),
  ]);
  const supervisorId = { in: [...new Set(supervisions.map((one) => one.supervisorId))] };
  const standIns = await db.temporaryApprover.findMany({
    where: { supervisorId, ...inForce(all) },
  });
  const rules = await db.selfServiceRule.findMany();
  const users = await ableUsers(all, {
    OR: [
      { employeeId: { in: [...supervisorId.in, ...standIns.map(({ approverId }) => approverId)] } },
      { id: { in: rules.flatMap(({ approverId }) => approverId ?? []) } },
    ],
  });
  const supervisionOf = indexBy(supervisions, (one) => one.employeeId);
  const userOf = indexBy(users, (user): string | null | undefined => user.employeeId ?? user.id);

  const named = (request: Routed): User[] => {
    if (TEAM_KINDS.includes(request.kind)) {
      const id = supervisionOf.get(request.employeeId)?.supervisorId;
      const standIn = standIns.find((one) => one.supervisorId === id);
      return [id, standIn?.approverId].flatMap((one) => userOf.get(one) ?? []);
    }
    const { frequency, kind } = request;
    const rule = rules.find((one) => one.frequency === frequency && one.category === kind);
    return users.filter((user) => user.id === rule?.approverId && mayBeNamed(user, request));
  };
  return (request) => named(request).filter((user) => user.employeeId !== request.employeeId);
}

/** Nobody decides their own request, whatever their roles. */
export function mayDecide(actor: Actor, request: Routed, route: readonly User[]): boolean {
  if (actor.employeeId === request.employeeId) return false;
  if (route.length > 0) return route.some(({ id }) => id === actor.userId);
  const isGranted = actor.frequencies.some((one) => one === request.frequency);
  return isGranted && can({ actor }, OFFICE[request.kind]);
}

/** Those whose requests this user decides today, as their supervisor or in a supervisor's place. */
export async function teamOf(scope: Scope): Promise<string[]> {
  const { db, actor } = scope;
  if (!actor.employeeId) return [];
  const delegations = await db.temporaryApprover.findMany({
    where: { approverId: actor.employeeId, ...inForce(scope) },
  });
  const supervisorIds = [actor.employeeId, ...delegations.map(({ supervisorId }) => supervisorId)];
  const team = await supervised(scope, "supervisorId", supervisorIds);
  return team.map(({ employeeId }) => employeeId);
}
