import { beforeAll, expect, test } from "vitest";
import { signInWithPassword } from "@/server/platform/access/sign-in";
import { loadActor } from "@/server/platform/access/users";
import { ownDatabase } from "@/test/support/database";
import { driver, newDistrict, teacher } from "@/test/support/district";

ownDatabase();

const PASSWORD = "four unrelated words";
let district: Awaited<ReturnType<typeof newDistrict>>;
beforeAll(async () => {
  district = await newDistrict(teacher(1), driver(2), teacher(3));
});

const form = (email: string, differences = {}) => ({
  name: "Sam Sample",
  email,
  roles: ["payrollClerk"],
  frequencies: ["6"],
  employeeNumber: "",
  ...differences,
});
const setUp = ({ setUpLink }) =>
  district.api.account.setUpPassword({ token: setUpLink.split("#")[1], password: PASSWORD });
const signIn = (email: string) => signInWithPassword(district.caller.districtId, email, PASSWORD);
const fieldsRefused = (attempt) =>
  attempt.then(
    () => ({}),
    (error) => error.cause.fields,
  );

test("an invited user signs in with what was granted, until that is changed or they are disabled", async () => {
  const { admin } = district.api;
  await setUp(await admin.inviteUser(form("Sam@Example.org", { employeeNumber: "1" })));
  const { userId: id } = await signIn("sam@example.org");
  const actor = () => loadActor(district.caller.districtId, id);
  expect(await actor()).toMatchObject({
    roles: ["payrollClerk"],
    frequencies: ["6"],
    employeeId: await district.employeeId(1),
  });

  await admin.saveUser({
    id,
    ...form("sam@example.org", { roles: ["auditor"], frequencies: ["5", "4"] }),
  });
  expect(await actor()).toMatchObject({
    roles: ["auditor"],
    frequencies: ["4", "5"],
    employeeId: null,
  });
  await admin.setDisabled({ id, disabled: true });
  expect(await actor()).toBeNull();
  expect(await signIn("sam@example.org")).toEqual({ refused: "wrong" });
  await admin.setDisabled({ id, disabled: false });
  expect(await signIn("sam@example.org")).toEqual({ userId: id });
  await district.expectInvariants();
});

test("a reset ends the old password, and disabling voids the link", async () => {
  const { admin } = district.api;
  await setUp(await admin.inviteUser(form("reset@example.org")));
  const { userId: id } = await signIn("reset@example.org");
  const voided = await admin.resetPassword({ id });
  expect(await signIn("reset@example.org")).toEqual({ refused: "wrong" });
  await admin.setDisabled({ id, disabled: true });
  await admin.setDisabled({ id, disabled: false });
  await expect(setUp(voided)).rejects.toThrow(/expired or has been used/);
  expect((await admin.user({ id })).state).toBe("lockedOut");
  await setUp(await admin.resetPassword({ id }));
  expect(await signIn("reset@example.org")).toEqual({ userId: id });
});

test("an address or an employee that is taken, or unknown, is refused at its field", async () => {
  const { inviteUser } = district.api.admin;
  await inviteUser(form("first@example.org", { employeeNumber: "3" }));
  expect(
    await fieldsRefused(inviteUser(form("first@example.org", { employeeNumber: "3" }))),
  ).toEqual({
    email: expect.stringMatching(/Another user/),
    employeeNumber: expect.stringMatching(/already has a user/),
  });
  expect(
    await fieldsRefused(inviteUser(form("second@example.org", { employeeNumber: "77" }))),
  ).toEqual({
    employeeNumber: expect.stringMatching(/No employee/),
  });
});

test("an administrator cannot reach a frequency that they lack through another user", async () => {
  const limited = await district.user(["administrator"], ["6"]);
  const { admin } = limited.api;
  const reaching = form("reach@example.org", { frequencies: ["4"], employeeNumber: "2" });
  expect(Object.keys(await fieldsRefused(admin.inviteUser(reaching)))).toEqual([
    "frequencies",
    "employeeNumber",
  ]);

  const clerk = await district.user(["payrollClerk"], ["4"]);
  const theDriver = await district.user(["employee"], [], await district.employeeId(2));
  for (const { id } of [clerk, theDriver]) {
    await expect(admin.resetPassword({ id })).rejects.toThrow(/not been granted/);
    await expect(admin.saveUser({ id, ...form("x@example.org") })).rejects.toThrow(
      /not been granted/,
    );
  }
  await expect(admin.saveUser({ id: limited.id, ...form(limited.email) })).rejects.toThrow(
    /your own account/,
  );
});

test("of two administrators who disable each other at once, one remains", async () => {
  const [one, other] = [
    await district.user(["administrator"]),
    await district.user(["administrator"]),
  ];
  const tries = await Promise.allSettled([
    one.api.admin.setDisabled({ id: other.id, disabled: true }),
    other.api.admin.setDisabled({ id: one.id, disabled: true }),
  ]);
  expect(tries.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
});
