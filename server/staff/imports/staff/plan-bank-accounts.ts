import { lastDigitsOf } from "@/engine/finance/bank-account";
import type { BankAccountType } from "@/engine/staff/codes";
import { newId, type Row } from "@/server/platform/database/rows";
import type { Cells, Owner, Roster } from "./roster";

interface Given {
  routingNumber: string | null;
  bankName: string | null;
  number: string | null;
  type: BankAccountType | null;
  amount: string | null;
}

export function planBankAccounts(roster: Roster, cells: Cells, owner: Owner, label: string): void {
  const own = roster.stored
    .BankAccount(owner.employeeId)
    .filter(({ frequency }) => frequency === owner.frequency);
  const isNewEmployee = !roster.employeeByNumber.has(cells.first.employeeNumber);
  const plan = (stored: Row<"BankAccount"> | undefined, given: Given) => {
    const account = accountFor(roster, owner, stored, given, isNewEmployee);
    if (account) roster.plan.put("BankAccount", label, stored, account);
    else if (stored) roster.plan.remove("BankAccount", label, stored);
  };

  if (roster.has("routingNumber")) {
    plan(
      own.find(({ amount }) => amount === null),
      {
        routingNumber: cells.get("routingNumber"),
        bankName: cells.get("bankName"),
        number: cells.get("bankAccountNumber"),
        type: cells.get("bankAccountType"),
        amount: null,
      },
    );
  }
  if (roster.has("secondRoutingNumber")) {
    plan(
      own.find(({ amount }) => amount !== null),
      {
        routingNumber: cells.get("secondRoutingNumber"),
        bankName: null,
        number: cells.get("secondBankAccountNumber"),
        type: cells.get("secondBankAccountType"),
        amount: cells.get("secondBankAmount"),
      },
    );
  }
}

function accountFor(
  { codes, scope, stored: all }: Roster,
  owner: Owner,
  stored: Row<"BankAccount"> | undefined,
  { routingNumber, bankName, number, type, amount }: Given,
  isNewEmployee: boolean,
): Row<"BankAccount"> | null {
  if (!routingNumber || !number || !type) return null;
  const bankId = codes.bank(routingNumber, bankName);
  const numberHash = scope.vault.hash(number);
  const isSame = (one: Row<"BankAccount">) =>
    one.bankId === bankId && one.numberHash === numberHash && one.type === type;
  // An account that this person is already paid into needs no new prenote. Any other does.
  const known = stored && isSame(stored) ? stored : all.BankAccount(owner.employeeId).find(isSame);
  return {
    id: stored?.id ?? newId(),
    ...owner,
    bankId,
    type,
    numberSealed:
      stored?.numberHash === numberHash ? stored.numberSealed : scope.vault.seal(number),
    numberHash,
    lastDigits: lastDigitsOf(number),
    amount,
    prenote: known?.prenote ?? !isNewEmployee,
  };
}
