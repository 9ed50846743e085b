import { isRoutingNumber } from "@/engine/finance/routing-number";
import { toFileText } from "@/engine/fixed-width";
import { type Coded, namesOf } from "@/engine/staff/codes";

/** What a district's bank wants in its files, as typed. See `bankFileSettingProblems`. */
export interface BankFileSettings {
  immediateDestination: string;
  destinationName: string;
  immediateOrigin: string;
  originName: string;
  companyName: string;
  headerCompanyId: string;
  controlCompanyId: string;
  originatingBank: string;
  originatorStatus: string;
  serviceClass: string;
  offsetRoutingNumber: string;
  offsetAccountNumber: string;
  lineEnding: string;
}

export interface BankFileSettingProblem {
  field: keyof BankFileSettings;
  /** Never quotes the value, which may be a bank account number typed in the wrong place. */
  message: string;
}

/** How a form presents a setting. */
export interface BankFileSettingField {
  label: string;
  help: string;
  /** Present where the value is one of a few codes. */
  choices?: Coded[];
}

export const BALANCED = "200";
export const CREDITS_ONLY = "220";

export const BANK_FILE_FIELDS: Record<keyof BankFileSettings, BankFileSettingField> = {
  immediateDestination: {
    label: "Immediate destination",
    help: "The routing number that the file is addressed to. Pecan adds the leading space.",
  },
  destinationName: {
    label: "Destination name",
    help: "The name of the bank that receives the file. Optional; 23 characters are sent.",
  },
  immediateOrigin: {
    label: "Immediate origin",
    help: "Who sends the file: 9 digits, to which Pecan adds a leading space, or all 10 characters.",
  },
  originName: {
    label: "Origin name",
    help: "The sender's name as the bank knows it. Optional; 23 characters are sent.",
  },
  companyName: {
    label: "Company name",
    help: "What employees see on their bank statements; 16 characters are sent.",
  },
  headerCompanyId: {
    label: "Company ID, batch header",
    help: "The district's 10-character ID in the type 5 record, most often 1 and then its EIN.",
  },
  controlCompanyId: {
    label: "Company ID, batch control",
    help: "The ID in the type 8 record. Repeat the header's unless the bank asks for another.",
  },
  originatingBank: {
    label: "Originating bank",
    help: "The first 8 digits of the routing number of the district's bank (the originating DFI).",
  },
  originatorStatus: {
    label: "Originator status",
    help: "A school district uses 1 unless its bank says otherwise.",
    choices: [
      { code: "1", label: "Bound by ACH rules" },
      { code: "2", label: "Federal agency" },
      { code: "3", label: "Not an ACH member, bound by its rules" },
    ],
  },
  serviceClass: {
    label: "Service class",
    help: "A balanced file also debits the district's account for the total. Ask the bank which.",
    choices: [
      { code: BALANCED, label: "Balanced" },
      { code: CREDITS_ONLY, label: "Credits only" },
    ],
  },
  offsetRoutingNumber: {
    label: "Offset routing number",
    help: "For a balanced file only: the routing number of the district's payroll account.",
  },
  offsetAccountNumber: {
    label: "Offset account number",
    help: "For a balanced file only: the district's checking account that funds the payroll.",
  },
  lineEnding: {
    label: "Line ending",
    help: "What ends each record. Try the other if the bank reports a wrong record length.",
    choices: [
      { code: "crlf", label: "Windows (CRLF)" },
      { code: "lf", label: "Unix (LF)" },
    ],
  },
};

/** Up to 17 letters, digits and hyphens. Spaces do not count, as the file leaves them out. */
export function isAccountNumber(text: string): boolean {
  return /^(?=.*\d)[A-Za-z\d-]{1,17}$/.test(text.replaceAll(" ", ""));
}

/** Everything that keeps a file from being written, in the form's order. Empty when all is well. */
export function bankFileSettingProblems(settings: BankFileSettings): BankFileSettingProblem[] {
  return namesOf(BANK_FILE_FIELDS).flatMap((field) => {
    const message = problemWith(field, settings);
    return message ? [{ field, message }] : [];
  });
}

function problemWith(field: keyof BankFileSettings, settings: BankFileSettings): string | false {
  const value = settings[field];
  const balanced = settings.serviceClass === BALANCED;
  switch (field) {
    case "destinationName":
    case "originName":
      return false;
    case "immediateDestination":
      return (
        !isRoutingNumber(value.replace(/^[ \d](?=\d{9}$)/, "")) &&
        "This is not a routing number. Enter the 9 digits that the bank gave you."
      );
    case "immediateOrigin":
      return (
        !/^( ?\d{9}|[A-Za-z\d]{10})$/.test(value) &&
        "Enter the 9 digits, or the 10 letters and digits, that the bank gave you."
      );
    case "companyName":
      return toFileText(value) === "" && "Enter a name that employees will recognize.";
    case "headerCompanyId":
    case "controlCompanyId":
      return (
        !/^[A-Za-z\d]{10}$/.test(value) &&
        "Enter the 10 letters and digits that the bank gave you, with no hyphen."
      );
    case "originatingBank":
      return (
        !/^(?!0{8})\d{8}$/.test(value) &&
        "Enter 8 digits: the bank's routing number without its last digit."
      );
    case "offsetRoutingNumber":
      return (
        balanced &&
        !isRoutingNumber(value) &&
        "A balanced file needs the payroll account's routing number. Check all 9 digits."
      );
    case "offsetAccountNumber":
      return (
        balanced &&
        !isAccountNumber(value) &&
        "A balanced file needs the payroll account's number: up to 17 digits, letters and hyphens."
      );
    case "originatorStatus":
    case "serviceClass":
    case "lineEnding": {
      const codes = BANK_FILE_FIELDS[field].choices?.map((choice) => choice.code) ?? [];
      return !codes.includes(value) && `Choose ${codes.join(" or ")}.`;
    }
  }
}
