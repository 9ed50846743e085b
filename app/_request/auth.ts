import NextAuth, { CredentialsSignin, type NextAuthResult } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { z } from "zod";
import { namesOf } from "@/engine/staff/codes";
import { ROLE_NAMES } from "@/server/platform/access/roles";
import { signInToDemo, signInWithPassword } from "@/server/platform/access/sign-in";
import { logFault } from "@/server/platform/log";
import { settings } from "@/server/platform/settings";
import { requestedDistrictId } from "./district";

const SESSION_HOURS = 12;

const given = z.union([
  z.object({ demoRole: z.enum(namesOf(ROLE_NAMES)) }),
  z.object({
    email: z
      .string()
      .max(254)
      .regex(/^\P{Cc}*$/u),
    password: z.string().max(1000),
  }),
]);

async function authorize(credentials: unknown): Promise<{ id: string } | null> {
  const districtId = await requestedDistrictId();
  const { data } = given.safeParse(credentials);
  if (districtId === null || !data) return null;
  const result =
    "demoRole" in data
      ? await signInToDemo(districtId, data.demoRole)
      : await signInWithPassword(districtId, data.email, data.password);
  if ("userId" in result) return { id: result.userId };
  throw Object.assign(new CredentialsSignin(), { code: result.refused });
}

// The session holds a user's id and nothing else. That id means nothing in another district, and
// the user's roles and grants are read again at each request.
export const { auth, signIn, signOut }: NextAuthResult = NextAuth(() => ({
  secret: settings().AUTH_SECRET,
  trustHost: true,
  useSecureCookies: settings().PECAN_URL.protocol === "https:",
  session: { strategy: "jwt", maxAge: SESSION_HOURS * 60 * 60 },
  providers: [Credentials({ authorize })],
  callbacks: { session: ({ session, token }) => ({ ...session, user: { id: token.sub } }) },
  logger: {
    error(error) {
      // A wrong password is in the audit trail, and a cookie from another secret is no fault.
      const isExpected =
        error instanceof CredentialsSignin || ("type" in error && error.type === "JWTSessionError");
      if (!isExpected) logFault("signing in", error);
    },
  },
}));
