import type { CalendarDate } from "@/engine/calendar-date";
import { formatDate, fromUtcMidnight, toUtcMidnight } from "@/engine/calendar-date";
import type { Speak } from "@/engine/language";
import { takeTurn } from "@/server/platform/database/locks";
import { addToOutbox } from "@/server/platform/mail/outbox";
import { Forbidden } from "@/server/platform/refusals";
import type { FormValues } from "@/server/portal/form";
import { ASK, FormReader } from "@/server/portal/form";
import type { Own } from "@/server/portal/own";
import { recipientOf } from "@/server/staff/mail-addresses";
import { ableUsers } from "./routes";
import { supervised } from "./supervised";

export interface StandIn {
  id: string;
  name: string;
  beginDate: CalendarDate;
  endDate: CalendarDate;
}

const LONGEST_DAYS = 366;

export async function mayDelegate(own: Own): Promise<boolean> {
  const { options, employee } = own;
  if (!options.enabled || !options.allowsTemporaryApprovers) return false;
  return (await supervised(own, "supervisorId", [employee.id])).length > 0;
}

async function demandDelegation(own: Own): Promise<void> {
  if (await mayDelegate(own)) return;
  throw new Forbidden(
    own.t(
      "Only a supervisor can name a temporary approver, and only where the district allows it.",
      "Solo un supervisor puede nombrar a un aprobador temporal, y solo si el distrito lo permite.",
    ),
  );
}

export async function listStandIns(own: Own): Promise<StandIn[]> {
  await demandDelegation(own);
  const all = await own.db.temporaryApprover.findMany({
    where: { supervisorId: own.employee.id, endDate: { gte: toUtcMidnight(own.today) } },
    include: { approver: { select: { firstName: true, lastName: true } } },
    orderBy: { beginDate: "asc" },
  });
  return all.map(({ id, approver, beginDate, endDate }) => ({
    id,
    name: `${approver.firstName} ${approver.lastName}`,
    beginDate: fromUtcMidnight(beginDate),
    endDate: fromUtcMidnight(endDate),
  }));
}

export async function addStandIn(own: Own, values: FormValues): Promise<void> {
  const { db, employee, t } = own;
  await takeTurn(db, "users");
  const others = await listStandIns(own);
  const form: FormReader = new FormReader(t, values);
  const isAddress = form.typed("approver").includes("@");
  const typed = form.need("approver", isAddress ? ASK.email : ASK.employeeNumber);
  const { beginDate, endDate } = form.span(LONGEST_DAYS);
  const [user] = await ableUsers(
    own,
    isAddress ? { email: typed } : { employee: { number: typed } },
  );
  if (!user?.employeeId || user.employeeId === employee.id) {
    form.refuse(
      "approver",
      "Enter another employee, who has registered for the portal.",
      "Escriba otro empleado que ya esté registrado en el portal.",
    );
  }
  if (endDate < own.today) form.fault("endDate", "This is in the past.", "Esta fecha ya pasó.");
  const clash = others.find((one) => one.beginDate <= endDate && one.endDate >= beginDate);
  if (clash) {
    form.fault(
      "beginDate",
      `${clash.name} already decides for you on some of these days. Remove them first.`,
      `${clash.name} ya decide por usted en algunos de estos días. Quítelo primero.`,
    );
  }
  form.finish();

  const { id } = await db.temporaryApprover.create({
    data: {
      supervisorId: employee.id,
      approverId: user.employeeId,
      beginDate: toUtcMidnight(beginDate),
      endDate: toUtcMidnight(endDate),
    },
  });
  const about = { subject: "TemporaryApprover", subjectId: id, employeeId: employee.id };
  own.audit({ action: "add", ...about, after: { approver: user.name, beginDate, endDate } });
  const [name, from, to] = [own.actor.name, formatDate(beginDate), formatDate(endDate)];
  const words = (say: Speak) => ({
    subject: say("You are a temporary approver", "Usted es aprobador temporal"),
    text: say(
      `From ${from} to ${to}, you may decide the requests that go to ${name}.`,
      `Del ${from} al ${to}, usted puede decidir las solicitudes que van a ${name}.`,
    ),
  });
  const frequencies = own.records.map(({ frequency }) => frequency);
  const letter = { kind: "stand-in", employeeId: user.employeeId, frequencies, words };
  await addToOutbox(own, [{ ...letter, to: recipientOf(user), page: "/portal/approvals" }]);
}

export async function removeStandIn(own: Own, id: string): Promise<void> {
  const employeeId = own.employee.id;
  const { count } = await own.db.temporaryApprover.deleteMany({
    where: { id, supervisorId: employeeId },
  });
  if (count > 0)
    own.audit({ action: "remove", subject: "TemporaryApprover", subjectId: id, employeeId });
}
