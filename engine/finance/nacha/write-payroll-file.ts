import type { Decimal } from "decimal.js";
import { writeRecord } from "@/engine/fixed-width";
import { sumBy, ZERO } from "@/engine/money";
import { Refusal } from "@/engine/refusal";
import type { BankAccountType } from "@/engine/staff/codes";
import {
  batchControl,
  batchHeader,
  type Entry,
  entryDetail,
  type FileHeading,
  fileControl,
  fileHeader,
  RECORD_LENGTH,
  RECORDS_A_BLOCK,
  type Totals,
} from "./records";
import {
  BALANCED,
  BANK_FILE_FIELDS,
  type BankFileSettings,
  bankFileSettingProblems,
} from "./settings";

export interface Credit {
  employeeNumber: string;
  /** When given, the bank gets it in place of the employee number. */
  ssn?: string;
  name: string;
  routingNumber: string;
  accountNumber: string;
  accountType: BankAccountType;
  /** Zero makes a prenote, which tests the account and moves no money. */
  amount: Decimal;
}

export interface PayrollFileRequest extends FileHeading {
  firstTraceSequence: number;
  credits: readonly Credit[];
}

export interface PayrollFile {
  content: string;
  /** One for each credit, in order. A bank quotes it when it returns a deposit. */
  traceNumbers: string[];
  /** The last one used, which in a balanced file is the offset's. */
  lastTraceSequence: number;
  total: Decimal;
}

const TRANSACTION_CODES = {
  checking: { deposit: "22", prenote: "23" },
  savings: { deposit: "32", prenote: "33" },
} satisfies Record<BankAccountType, unknown>;
const CHECKING_DEBIT = "27";

const HEADER_AND_CONTROL_RECORDS = 4;
const TRACE_NUMBER_LENGTH = 15;

type UntracedEntry = Omit<Entry, "originatingBank" | "traceSequence">;

/** A NACHA file of one PPD batch. The same request always gives the same bytes. */
export function writePayrollFile(request: PayrollFileRequest): PayrollFile {
  const { settings, credits, firstTraceSequence } = request;
  refuseBadSettings(settings);
  if (credits.length === 0) {
    throw new Refusal("There is no bank file to make: nobody is paid by direct deposit.");
  }

  const total = sumBy(credits, (credit) => credit.amount);
  // A file of prenotes alone has nothing to offset, and a live debit of zero is invalid.
  const hasOffset = settings.serviceClass === BALANCED && total.gt(0);
  const entries = credits.map(creditEntry);
  if (hasOffset) entries.push(offsetEntry(settings, total));
  const details = entries.map((entry, at) =>
    writeRecord(entryDetail, {
      ...entry,
      originatingBank: settings.originatingBank,
      traceSequence: firstTraceSequence + at,
    }),
  );
  const totals: Totals = {
    settings,
    entryCount: entries.length,
    entryHash: entryHash(entries),
    debits: hasOffset ? total : ZERO,
    credits: total,
    blockCount: Math.ceil((entries.length + HEADER_AND_CONTROL_RECORDS) / RECORDS_A_BLOCK),
  };
  const records = [
    writeRecord(fileHeader, request),
    writeRecord(batchHeader, request),
    ...details,
    writeRecord(batchControl, totals),
    writeRecord(fileControl, totals),
  ];
  while (records.length % RECORDS_A_BLOCK !== 0) records.push("9".repeat(RECORD_LENGTH));

  const lineEnding = settings.lineEnding === "crlf" ? "\r\n" : "\n";
  return {
    content: records.join(lineEnding) + lineEnding,
    traceNumbers: details.slice(0, credits.length).map((line) => line.slice(-TRACE_NUMBER_LENGTH)),
    lastTraceSequence: firstTraceSequence + entries.length - 1,
    total,
  };
}

function refuseBadSettings(settings: BankFileSettings): void {
  const problems = bankFileSettingProblems(settings).map(
    ({ field, message }) => `Bank file settings, ${BANK_FILE_FIELDS[field].label}: ${message}`,
  );
  if (problems.length > 0) throw new Refusal(problems.join("\n"));
}

function creditEntry(credit: Credit): UntracedEntry {
  const kind = credit.amount.isZero() ? "prenote" : "deposit";
  return {
    description: `${kind} for employee ${credit.employeeNumber}`,
    transactionCode: TRANSACTION_CODES[credit.accountType][kind],
    routingNumber: credit.routingNumber,
    accountNumber: credit.accountNumber,
    amount: credit.amount,
    identification: credit.ssn ?? credit.employeeNumber,
    name: credit.name,
  };
}

function offsetEntry(settings: BankFileSettings, total: Decimal): UntracedEntry {
  return {
    description: "debit to the district's account",
    transactionCode: CHECKING_DEBIT,
    routingNumber: settings.offsetRoutingNumber,
    accountNumber: settings.offsetAccountNumber,
    amount: total,
    identification: "",
    name: settings.companyName,
  };
}

/** The last ten digits of the sum of the routing numbers, each without its check digit. */
function entryHash(entries: readonly UntracedEntry[]): number {
  const sum = entries.reduce((hash, entry) => hash + Number(entry.routingNumber.slice(0, 8)), 0);
  return sum % 10 ** 10;
}
