import type { Role } from "@/server/platform/access/roles";
import { Prisma, type User } from "@/server/platform/database/generated/client";
import type { Scope } from "@/server/platform/database/scope";
import { type Page, pageOf } from "@/server/platform/paging";
import { found } from "@/server/platform/refusals";
import { matchesWords } from "@/server/staff/names";
import { whyUnmanageable } from "./manage-users";

export interface UserListing {
  id: string;
  name: string;
  email: string;
  roles: Role[];
  frequencies: string[];
  /** An invited user has yet to choose a password, and a locked-out one let the link expire. */
  state: "active" | "demo" | "invited" | "lockedOut" | "disabled";
}

function stateOf({ disabled, demoRole, passwordHash, setUpExpiresAt }: User): UserListing["state"] {
  if (disabled) return "disabled";
  if (demoRole) return "demo";
  if (passwordHash) return "active";
  return setUpExpiresAt && setUpExpiresAt > new Date() ? "invited" : "lockedOut";
}

function listing(user: User): UserListing {
  const { id, name, email, roles, grantedFrequencies } = user;
  return { id, name, email, roles, frequencies: grantedFrequencies, state: stateOf(user) };
}

export async function listUsers(
  { db }: Scope,
  { search, page }: { search: string; page: number },
): Promise<Page<UserListing>> {
  const matching = await db.$queryRaw<{ id: string }[]>`
    SELECT id FROM "User" WHERE ${matchesWords(Prisma.sql`name || ' ' || email`, search)}
    ORDER BY search_text(name), email`;
  return pageOf(page, matching.length, async ({ skip, take }) => {
    const ids = matching.slice(skip, skip + take).map(({ id }) => id);
    const users = await db.user.findMany({ where: { id: { in: ids } } });
    return users.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id)).map(listing);
  });
}

export interface UserView extends UserListing {
  employeeNumber: string | null;
  /** Why the administrator who is looking may not change this user. */
  unmanageable: string | null;
}

export async function viewUser(scope: Scope, id: string): Promise<UserView> {
  const include = { employee: { select: { number: true } } };
  const user = found(await scope.db.user.findFirst({ where: { id }, include }), "user");
  const employeeNumber = user.employee?.number ?? null;
  return { ...listing(user), employeeNumber, unmanageable: await whyUnmanageable(scope, user) };
}
