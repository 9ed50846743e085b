import type { User } from "@/server/platform/database/generated/client";
import { inDistrict, type Scope } from "@/server/platform/database/scope";
import { cleanText } from "@/server/platform/layouts/fields/field";
import { VISITOR } from "./actor";
import { isPassword } from "./passwords";
import type { Role } from "./roles";
import { actorOf, allowsDemoSignIn } from "./users";

const ATTEMPTS_ALLOWED = 5;
export const THROTTLE_MINUTES = 15;

export type SignIn = { userId: string } | { refused: "wrong" | "throttled" };

export async function signInWithPassword(
  districtId: number,
  typedEmail: string,
  password: string,
): Promise<SignIn> {
  const email = cleanText(typedEmail).toLowerCase();
  const visitor = { districtId, actor: VISITOR };
  // The attempt is counted before it is judged, so that many at once gain nothing.
  const { attempts, user } = await inDistrict(visitor, async (scope) => ({
    attempts: await countAttempt(scope, email),
    user: await scope.db.user.findFirst({ where: { email, disabled: false } }),
  }));
  if (attempts > ATTEMPTS_ALLOWED) return { refused: "throttled" };
  if ((await isPassword(user?.passwordHash ?? null, password)) && user) return admit(user);

  await inDistrict(visitor, async (scope) => {
    scope.audit({ action: "fail to sign in", subject: "User", subjectId: user?.id ?? null });
  });
  return { refused: "wrong" };
}

export async function signInToDemo(districtId: number, role: Role): Promise<SignIn> {
  const user = await inDistrict({ districtId, actor: VISITOR }, async ({ db, district }) =>
    allowsDemoSignIn(district)
      ? db.user.findFirst({ where: { demoRole: role, disabled: false } })
      : null,
  );
  return user ? admit(user) : { refused: "wrong" };
}

function admit(user: User): Promise<SignIn> {
  return inDistrict({ districtId: user.districtId, actor: actorOf(user) }, async (scope) => {
    await scope.db.signInThrottle.deleteMany({
      where: { emailHash: scope.vault.hash(user.email) },
    });
    scope.audit({ action: "sign in", subject: "User", subjectId: user.id });
    return { userId: user.id };
  });
}

/** The address is hashed, because people type their password there by mistake. */
async function countAttempt({ db, vault }: Scope, email: string): Promise<number> {
  await db.$executeRaw`
    DELETE FROM "SignInThrottle"
    WHERE since < now() - make_interval(mins => ${THROTTLE_MINUTES}::integer)`;
  const [row] = await db.$queryRaw<{ attempts: number }[]>`
    INSERT INTO "SignInThrottle" ("emailHash", attempts, since) VALUES (${vault.hash(email)}, 1, now())
    ON CONFLICT ("districtId", "emailHash") DO UPDATE SET attempts = "SignInThrottle".attempts + 1
    RETURNING attempts`;
  return row?.attempts ?? 1;
}
