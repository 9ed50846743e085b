import { z } from "zod";
import { FREQUENCIES, type Frequency, formatFrequency } from "@/engine/frequency";
import { Refusal } from "@/engine/refusal";
import { namesOf } from "@/engine/staff/codes";
import { demand } from "@/server/platform/access/actor";
import { ROLE_NAMES } from "@/server/platform/access/roles";
import { actorOf, createUser, issueSetUpLink } from "@/server/platform/access/users";
import type { User } from "@/server/platform/database/generated/client";
import { takeTurn } from "@/server/platform/database/locks";
import { type Scope, withAllFrequencies } from "@/server/platform/database/scope";
import { typed, typedOrBlank } from "@/server/platform/form-fields";
import { digits } from "@/server/platform/layouts/fields/codes";
import { email, text } from "@/server/platform/layouts/fields/text";
import { FieldsRefused, Forbidden, found } from "@/server/platform/refusals";

export const userForm = z.object({
  name: typed(text(80)),
  email: typed(email()),
  roles: z.array(z.enum(namesOf(ROLE_NAMES))).min(1, "Choose at least one role."),
  frequencies: z.array(z.enum(FREQUENCIES)).default([]),
  employeeNumber: typedOrBlank(digits(6)),
});

type UserForm = z.output<typeof userForm>;

export interface SetUp {
  setUpLink: string;
}

export async function inviteUser(scope: Scope, form: UserForm): Promise<SetUp> {
  await takeCharge(scope);
  const { employeeId, grantedFrequencies: frequencies, ...user } = await checked(scope, form, null);
  const { id } = await createUser(scope, {
    ...user,
    frequencies,
    ...(employeeId && { employeeId }),
  });
  auditLink(scope, id, employeeId);
  return { setUpLink: await issueSetUpLink(scope, id) };
}

export async function saveUser(scope: Scope, id: string, form: UserForm): Promise<void> {
  const { name, email, roles, grantedFrequencies, employeeId } = await manageable(scope, id);
  const after = await checked(scope, form, id);
  await scope.db.user.updateMany({ where: { id }, data: after });
  const before = { name, email, roles, grantedFrequencies, employeeId };
  scope.audit({ action: "change", subject: "User", subjectId: id, before, after });
  if (after.employeeId !== employeeId) auditLink(scope, id, after.employeeId);
}

/** A link shows a user that employee's pay, so it is found in the trail under the employee. */
function auditLink(scope: Scope, subjectId: string, employeeId: string | null): void {
  if (employeeId)
    scope.audit({ action: "link to employee", subject: "User", subjectId, employeeId });
}

/** A disabled user is signed out at their next request, and any set-up link of theirs is void. */
export async function setDisabled(scope: Scope, id: string, disabled: boolean): Promise<void> {
  const { email } = await manageable(scope, id);
  const data = { disabled, setUpTokenHash: null, setUpExpiresAt: null };
  await scope.db.user.updateMany({ where: { id }, data });
  const action = disabled ? "disable" : "enable";
  scope.audit({ action, subject: "User", subjectId: id, after: { email } });
}

/** The old password stops working at once, in case someone else has learned it. */
export async function resetPassword(scope: Scope, id: string): Promise<SetUp> {
  const { disabled, demoRole } = await manageable(scope, id);
  if (demoRole) throw new Refusal("A demo user signs in by its button, and has no password.");
  if (disabled) throw new Refusal("This user is disabled. Enable them first.");
  await scope.db.user.updateMany({ where: { id }, data: { passwordHash: null } });
  return { setUpLink: await issueSetUpLink(scope, id) };
}

/**
 * Why this administrator may not change this user, or null. Nobody changes themselves, so one
 * administrator always remains. Nobody changes a user who sees more than they do, because a
 * password reset would let them see it too.
 */
export async function whyUnmanageable(scope: Scope, user: User): Promise<string | null> {
  if (user.id === scope.actor.userId) {
    return "You cannot change your own account. Ask another administrator.";
  }
  const seen = [...user.grantedFrequencies, ...(await frequenciesPaying(scope, user.employeeId))];
  if (!lacking(scope, seen)) return null;
  return "This user sees pay in a frequency that you have not been granted. Ask an administrator who has it.";
}

async function manageable(scope: Scope, id: string): Promise<User> {
  await takeCharge(scope);
  const user = found(await scope.db.user.findFirst({ where: { id } }), "user");
  const why = await whyUnmanageable(scope, user);
  if (why) throw new Refusal(why);
  return user;
}

/** Two administrators who disable each other at once must not both succeed. */
async function takeCharge(scope: Scope): Promise<void> {
  const { db, actor } = scope;
  await takeTurn(db, "users");
  if (!actor.userId) return;
  const me = await db.user.findFirst({ where: { id: actor.userId, disabled: false } });
  if (!me) throw new Forbidden("Your own account has just been disabled.");
  demand({ ...scope, actor: actorOf(me) }, "users.manage");
}

function lacking({ actor }: Scope, frequencies: readonly string[]): string | undefined {
  return frequencies.find((wanted) => !actor.frequencies.some((granted) => granted === wanted));
}

async function frequenciesPaying(scope: Scope, employeeId: string | null): Promise<string[]> {
  if (!employeeId) return [];
  const records = await withAllFrequencies(scope, ({ db }) =>
    db.payRecord.findMany({ where: { employeeId }, select: { frequency: true } }),
  );
  return records.map(({ frequency }) => frequency);
}

type Checked = Pick<User, "name" | "email" | "roles" | "employeeId"> & {
  grantedFrequencies: Frequency[];
};

async function checked(scope: Scope, form: UserForm, id: string | null): Promise<Checked> {
  const { db } = scope;
  const { name, email, employeeNumber } = form;
  const others = id ? { id: { not: id } } : {};
  const problems: Record<string, string> = {};
  if (await db.user.findFirst({ where: { ...others, email } })) {
    problems.email = "Another user signs in with this address. Enter a different one.";
  }
  const ungranted = lacking(scope, form.frequencies);
  if (ungranted) {
    problems.frequencies = `You have not been granted ${formatFrequency(ungranted)}, so you cannot grant it.`;
  }

  const employee =
    employeeNumber && (await db.employee.findFirst({ where: { number: employeeNumber } }));
  const employeeId = employee ? employee.id : null;
  if (
    employeeNumber &&
    (!employeeId || lacking(scope, await frequenciesPaying(scope, employeeId)))
  ) {
    problems.employeeNumber =
      "No employee who is paid in your frequencies alone has this number. Correct it, or leave it blank.";
  } else if (employeeId && (await db.user.findFirst({ where: { ...others, employeeId } }))) {
    problems.employeeNumber = "This employee already has a user. Give that one the roles instead.";
  }
  if (Object.keys(problems).length > 0) throw new FieldsRefused(problems);

  return {
    name,
    email,
    employeeId,
    roles: namesOf(ROLE_NAMES).filter((role) => form.roles.includes(role)),
    grantedFrequencies: FREQUENCIES.filter((frequency) => form.frequencies.includes(frequency)),
  };
}
