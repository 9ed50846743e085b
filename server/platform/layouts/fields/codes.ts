import { type AccountCode, formatAccountCode, isExpenditure } from "@/engine/finance/account-code";
import { isRoutingNumber } from "@/engine/finance/routing-number";
import { defineField, type Field, quoted, shownAs } from "./field";

/** A spreadsheet that took a code for a number may have written 1050 as `1,050` or `1050.00`. */
function withoutNumberFormat(text: string): string {
  const whole = /^(\d+|\d{1,3}(?:,\d{3}){1,6})(?:\.0{1,2})?$/.exec(text)?.[1];
  return whole?.replaceAll(",", "") ?? text;
}

function padded(digits: string, length: number): string {
  return digits.replace(/^0+/, "").padStart(length, "0");
}

/** A code of digits, with its leading zeros put back. */
export function digits(length: number): Field<string> {
  const accepts = `a number of up to ${length} digits`;
  const field: Field<string> = defineField(accepts, (text) => {
    const value = padded(withoutNumberFormat(text), length);
    return /^\d+$/.test(value) && value.length === length
      ? { value }
      : { problem: `is not ${accepts}. Correct it.` };
  });
  return shownAs(field, { size: length });
}

/** A code of capitals and digits. One of digits alone gets its leading zeros back. */
export function code(length: number): Field<string> {
  const accepts = `a code of up to ${length} letters or digits`;
  const field: Field<string> = defineField(accepts, (text) => {
    const bare = withoutNumberFormat(text);
    const value = /^\d+$/.test(bare) ? padded(bare, length) : bare.toUpperCase();
    return /^[A-Z\d]+$/.test(value) && value.length <= length
      ? { value }
      : { problem: `is not ${accepts}. Correct it.` };
  });
  return shownAs(field, { size: length });
}

function unpunctuated(text: string): string {
  return withoutNumberFormat(text).replace(/[-‐-―−./ ]/g, "");
}

/** Nine digits. An SSN starts with two zeros at most, so a plain number has lost no more. */
export function ssn(): Field<string> {
  return defineField(
    "an SSN of 9 digits",
    (text) => {
      const bare = withoutNumberFormat(text);
      const value = /^[1-9]\d{6,7}$/.test(bare) ? padded(bare, 9) : unpunctuated(text);
      if (/^\d{9}$/.test(value)) return { value };
      return /[X*•]{3}/i.test(value)
        ? { problem: "is masked. Export the file again with whole SSNs." }
        : { problem: "does not have 9 digits. Check it against the employee's card." };
    },
    () => "The SSN",
  );
}

export function routingNumber(): Field<string> {
  return defineField(
    "a routing number of 9 digits",
    (text) => {
      const bare = unpunctuated(text);
      const restored = bare.padStart(9, "0");
      if (bare.length >= 7 && isRoutingNumber(restored)) return { value: restored };
      const cause = /^\d{9}$/.test(bare) ? "fails its check digit" : "does not have 9 digits";
      return { problem: `${cause}. Copy it again from a check.` };
    },
    (text) => quoted(text, "The routing number"),
  );
}

/** Up to the 17 characters that a bank file holds. It has no set length, so it is never padded. */
export function bankAccountNumber(): Field<string> {
  return defineField(
    "an account number of up to 17 digits or letters",
    (text) => {
      const value = withoutNumberFormat(text)
        .replace(/[-‐-― ]/g, "")
        .toUpperCase();
      if (/[X*•]{3}/.test(value)) {
        return { problem: "is masked. Export the file again with whole account numbers." };
      }
      return /^[A-Z\d]{1,17}$/.test(value) && /[1-9]/.test(value)
        ? { value }
        : { problem: "is not a number of up to 17 digits or letters. Copy it again from a check." };
    },
    () => "The account number",
  );
}

export function accountCode(): Field<AccountCode> {
  const accepts = "an account code of 20 digits, such as 199-11-6119-00-001-711000";
  const field: Field<AccountCode> = defineField(accepts, (text) => {
    const value = unpunctuated(text);
    if (!/^\d{20}$/.test(value)) return { problem: `is not ${accepts}. Correct it.` };
    // A spreadsheet keeps 15 digits of a number, and makes zeros of the program intent and the rest.
    if (/^\d{15}0{5}$/.test(withoutNumberFormat(text)) && isExpenditure(value)) {
      return {
        problem: "ends in five zeros, as if a spreadsheet rounded it. Write it with its hyphens.",
      };
    }
    return { value };
  });
  return shownAs(field, { size: 25 }, formatAccountCode);
}

/** An account code with X for each digit that is left as it is. */
export function accountMask(): Field<string> {
  const accepts = "20 digits or Xs, such as XXX-XX-6118-XX-XXX-XXXXXX";
  const field = defineField<string>(accepts, (text) => {
    const value = unpunctuated(text).toUpperCase();
    return /^[\dX]{20}$/.test(value) ? { value } : { problem: `is not ${accepts}. Correct it.` };
  });
  return shownAs(field, { size: 28 }, formatAccountCode);
}

/** An ID that an agency issued. It is never padded, as a short one is mistyped. */
export function agencyId(length: number): Field<string> {
  return defineField(`${length} digits`, (text) => {
    const value = unpunctuated(text);
    return /^\d+$/.test(value) && value.length === length
      ? { value }
      : { problem: `does not have ${length} digits. Copy it again from the agency's notice.` };
  });
}

/** `78999`, or `78999-1234` with its add-on. */
export function zip(): Field<string> {
  return defineField("a ZIP code such as 78999 or 78999-1234", (text) => {
    const parts = /^(\d{4,5})(?:[- ]?(\d{4})|-)?$/.exec(withoutNumberFormat(text));
    if (!parts?.[1]) return { problem: "is not a ZIP code. Enter 5 digits, or 5 and 4." };
    const area = parts[1].padStart(5, "0");
    return { value: parts[2] ? `${area}-${parts[2]}` : area };
  });
}
