import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { createDistrict } from "@/server/admin/create-district";
import { VISITOR } from "@/server/platform/access/actor";
import { signInToDemo, signInWithPassword } from "@/server/platform/access/sign-in";
import { issueSetUpLink, loadActor } from "@/server/platform/access/users";
import { appRouter } from "@/server/router";
import { changeSettings, ownDatabase } from "@/test/support/database";
import { districtOf, newDistrict } from "@/test/support/district";

const database = ownDatabase({ worker: false });

const PASSWORD = "pecans fall in November";
const [WRONG, THROTTLED] = [{ refused: "wrong" }, { refused: "throttled" }];

let real: ReturnType<typeof districtOf>;
let demo: ReturnType<typeof districtOf>;
let firstLink: string;
beforeAll(async () => {
  const { setUpLink, email: _, ...caller } = await createDistrict("real", "Real ISD");
  [real, demo, firstLink] = [districtOf("real", caller), await newDistrict(), setUpLink];
});

const visitor = ({ caller } = real) => appRouter.createCaller({ ...caller, actor: VISITOR });
const signIn = (email: string, password = PASSWORD, { caller } = real) =>
  signInWithPassword(caller.districtId, email, password);
const setUp = (link: string, password = PASSWORD) =>
  visitor().account.setUpPassword({ token: link.split("#")[1], password });
const change = (user, assignments: string) =>
  database.asOwner(`UPDATE "User" SET ${assignments} WHERE id = $1`, [user.id]);

async function invited() {
  const user = await real.user(["payrollClerk"]);
  return { ...user, link: await real.in((scope) => issueSetUpLink(scope, user.id)) };
}

async function member() {
  const user = await invited();
  await setUp(user.link);
  return user;
}

describe("a set-up link", () => {
  test("gives a new district's administrator a password, and only hashes are kept", async () => {
    expect(firstLink).toMatch(/^http:\/\/real\.localhost:3000\/set-up#[\w-]{43}$/);
    expect(await signIn("admin@real.invalid", "")).toEqual(WRONG);
    expect(JSON.stringify(await database.contentsOf(real))).not.toContain(firstLink.split("#")[1]);

    const { email } = await setUp(firstLink);
    const { userId } = await signIn(` ${email.toUpperCase()} `);
    expect(await loadActor(real.caller.districtId, userId)).toMatchObject({
      roles: ["administrator"],
    });
    const contents = await database.contentsOf(real);
    expect(contents.User[0]).toContain("$argon2id$");
    expect(JSON.stringify(contents)).not.toContain(PASSWORD);
    await real.expectInvariants();
  });

  test("works once, even when used twice at the same moment", async () => {
    const { link } = await invited();
    const tries = await Promise.allSettled([setUp(link), setUp(link)]);
    expect(tries.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
    await expect(setUp(link, "some other password")).rejects.toThrow(/expired or has been used/);
  });

  test("is not spent on a password that is too short", async () => {
    const { link, email } = await invited();
    await expect(setUp(link, "short")).rejects.toThrow(/Use 12 to 200 characters/);
    expect(await setUp(link)).toEqual({ email });
  });

  test.each([
    [
      "a week has passed",
      (user) => change(user, `"setUpExpiresAt" = "setUpExpiresAt" - '7 days'::interval`),
    ],
    ["its user is disabled", (user) => change(user, "disabled = true")],
    ["a newer one was issued", (user) => real.in((scope) => issueSetUpLink(scope, user.id))],
  ])("stops working when %s", async (_, happen) => {
    const user = await invited();
    await happen(user);
    await expect(setUp(user.link)).rejects.toThrow(/expired or has been used/);
  });
});

describe("signing in", () => {
  test("gives one answer to a wrong password, an unknown address and another district", async () => {
    const { email, id } = await member();
    expect(await signIn(email, "pecans fall in December")).toEqual(WRONG);
    expect(await signIn("nobody@example.org")).toEqual(WRONG);
    expect(await signIn("no\u0000body@example.org", "\u0000")).toEqual(WRONG);
    expect(await signIn(email, PASSWORD, demo)).toEqual(WRONG);
    expect(await signIn(email)).toEqual({ userId: id });

    const entries = await real.in(({ db }) =>
      db.auditEntry.findMany({ where: { subjectId: id }, orderBy: { sequence: "asc" } }),
    );
    expect(entries.map(({ action }) => action).slice(-2)).toEqual(["fail to sign in", "sign in"]);
    await real.expectInvariants();
  });

  test("allows five tries in fifteen minutes, however many come at once", async () => {
    const [{ email, id }, other] = [await member(), await member()];
    const tries = await Promise.all(Array.from({ length: 8 }, () => signIn(email, "a guess")));
    expect(tries.filter(({ refused }) => refused === "wrong")).toHaveLength(5);
    expect(await signIn(email)).toEqual(THROTTLED);
    expect(await signIn(other.email)).toEqual({ userId: other.id });

    const wait = (minutes: number) =>
      database.asOwner(`UPDATE "SignInThrottle" SET since = since - '${minutes} min'::interval`);
    await wait(10);
    expect(await signIn(email)).toEqual(THROTTLED);
    await wait(5);
    expect(await signIn(email)).toEqual({ userId: id });
  });

  test("throttles an unknown address alike, and does not keep what was typed", async () => {
    for (let tries = 0; tries < 5; tries++) expect(await signIn("my secret words")).toEqual(WRONG);
    expect(await signIn("my secret words")).toEqual(THROTTLED);
    expect(JSON.stringify(await database.contentsOf(real))).not.toContain("my secret words");
  });

  test("starts the count again after a success", async () => {
    const { email, id } = await member();
    for (let round = 0; round < 2; round++) {
      for (let tries = 0; tries < 4; tries++) await signIn(email, "a guess");
      expect(await signIn(email)).toEqual({ userId: id });
    }
  });

  test("a user has the grants of this moment, and none once disabled or elsewhere", async () => {
    const user = await member();
    const actor = ({ caller } = real) => loadActor(caller.districtId, user.id);
    await change(user, `roles = '{auditor}', "grantedFrequencies" = '{5}'`);
    expect(await actor()).toMatchObject({ roles: ["auditor"], frequencies: ["5"] });
    expect(await actor(demo)).toBeNull();

    await change(user, "disabled = true");
    expect(await actor()).toBeNull();
    expect(await signIn(user.email)).toEqual(WRONG);
  });
});

describe("demo sign-in", () => {
  const asClerk = ({ caller }) => signInToDemo(caller.districtId, "payrollClerk");
  const buttons = async (district) => (await visitor(district).account.welcome()).demoRoles;

  test("works in a demo, until the setting forbids it", async () => {
    const { userId } = await asClerk(demo);
    const actor = () => loadActor(demo.caller.districtId, userId);
    expect(await actor()).toMatchObject({ roles: ["payrollClerk"] });
    expect(await buttons(demo)).toHaveLength(8);

    await changeSettings({ PECAN_DEMO_SIGN_IN: false });
    onTestFinished(() => changeSettings({ PECAN_DEMO_SIGN_IN: true }));
    expect(await asClerk(demo)).toEqual(WRONG);
    expect(await actor()).toBeNull();
    expect(await buttons(demo)).toEqual([]);
    expect(await signIn("payrollclerk@example.org", "", demo)).toEqual(WRONG);
  });

  test("never works in a real district, which cannot become a demo", async () => {
    await change(await member(), `"demoRole" = 'payrollClerk'`);
    expect(await asClerk(real)).toEqual(WRONG);
    expect(await buttons(real)).toEqual([]);
    await expect(
      real.in(({ db }) => db.district.updateMany({ data: { isDemo: true } })),
    ).rejects.toThrow(/permission denied/);
  });
});
