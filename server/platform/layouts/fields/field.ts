export type Parsed<Value> = { value: Value } | { problem: string };

/** How a page asks for a value. */
export interface Control {
  kind: "text" | "number" | "date" | "flag" | "choice";
  /** About how many characters it needs room for. */
  size: number;
  choices?: string[];
}

/** A kind of value, and how to read it from text. Fields use nothing of Node, so forms can too. */
export interface Field<Value> {
  /** Ends the sentence "Enter …", such as `a date such as 12/18/2026`. */
  accepts: string;
  /** A problem is whole sentences, with the cause and the remedy. */
  parse(text: string): Parsed<Value>;
  /** The value as a person would write it, which `parse` reads back. */
  format(value: Value): string;
  control: Control;
}

const ROUNDED = /^-?\d(\.\d+)?E\+\d+$/i;
const SPREADSHEET_ERROR = /^(#(N\/A|[A-Z][A-Z/0_]+[!?])|#{3,})$/;

/**
 * Makes a field. `read` gets clean text, and its problem goes on from the value as the subject:
 * `is not a date. Write it as…`.
 */
export function defineField<Value>(
  accepts: string,
  read: (text: string) => Parsed<NoInfer<Value>>,
  subjectOf: (text: string) => string = quoted,
): Field<Value> {
  return {
    accepts,
    format: String,
    control: { kind: "text", size: 12 },
    parse(typed) {
      const text = cleanText(typed);
      if (text === "") return { problem: `This is blank. Enter ${accepts}.` };
      const parsed = spreadsheetDamage(text) ?? read(text);
      return "value" in parsed ? parsed : { problem: `${subjectOf(text)} ${parsed.problem}` };
    },
  };
}

export function shownAs<Value>(
  field: Field<Value>,
  control: Partial<Control>,
  format: (value: Value) => string = field.format,
): Field<Value> {
  return { ...field, format, control: { ...field.control, ...control } };
}

function spreadsheetDamage(text: string): { problem: string } | null {
  if (ROUNDED.test(text)) {
    return {
      problem:
        "was rounded by a spreadsheet. Format the column as text, enter the value again and save.",
    };
  }
  if (SPREADSHEET_ERROR.test(text)) {
    return { problem: "is a spreadsheet's error, not a value. Mend the cell and save again." };
  }
  return null;
}

const PLAIN = /^[!-~]+( [!-~]+)*$/;
const LONGEST_PLAIN = 200;

/** One line with single spaces, and no control or invisible characters. */
export function cleanText(text: string): string {
  if (text === "" || (text.length <= LONGEST_PLAIN && PLAIN.test(text))) return text;
  return text
    .replace(/[\p{Cf}\p{Cs}]/gu, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .normalize("NFC");
}

/** Letters and digits only, in lower case, for comparing words however they were typed. */
export function simplified(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\d]/gu, "");
}

const LONGEST_QUOTE = 40;
const MAY_BE_SECRET = /\d{7}|(?<![\d.])\d{5,}(?![\d.])|\d{3}\W\d{2}\W\d{4}|\d{3}[- ]\d{3}/;

/** An SSN or a bank account can land in any column, so nothing that looks like one is repeated. */
export function quoted(text: string, unquoted = "The value"): string {
  const start = text.slice(0, 2 * LONGEST_QUOTE);
  if (MAY_BE_SECRET.test(start)) return unquoted;
  return text.length > LONGEST_QUOTE
    ? `"${[...start].slice(0, LONGEST_QUOTE).join("")}…"`
    : `"${text}"`;
}
