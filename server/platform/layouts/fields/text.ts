import { defineField, type Field, type Parsed, shownAs } from "./field";

/** A lost character, or UTF-8 that some program read as Windows-1252 and saved again. */
const GARBLED = /\uFFFD|[Â-Æ][\u00A1-\u00BF‘’“”‰š]|á[º»]|â€/;

/** What the old Macintosh and MS-DOS character sets make of á, é, í, ó, ú and ñ. */
const GARBLED_NAME = /[¡¢£¤¥‚‡]|\p{Ll}Ž|\p{L}[–—?]\p{Ll}/u;

const WRONG_CHARACTER_SET = {
  problem: "has a garbled letter. Type it again, and save the file as CSV UTF-8 or as a workbook.",
};

function readText(value: string, longest: number): Parsed<string> {
  if (value.length > longest) {
    return { problem: `is longer than ${longest} characters. Shorten it.` };
  }
  return GARBLED.test(value) ? WRONG_CHARACTER_SET : { value };
}

export function text(longest: number): Field<string> {
  const field: Field<string> = defineField(`up to ${longest} characters`, (value) =>
    readText(value, longest),
  );
  return shownAs(field, { size: Math.min(longest, 24) });
}

const LONGEST_NAME = 60;

/** With plain apostrophes and hyphens, so that a name is the same however it was typed. */
export function personName(): Field<string> {
  return defineField(`a name of up to ${LONGEST_NAME} characters`, (value) =>
    GARBLED_NAME.test(value)
      ? WRONG_CHARACTER_SET
      : readText(value.replace(/[‘’]/g, "'").replace(/[‐-—]/g, "-"), LONGEST_NAME),
  );
}

const LONGEST_EMAIL = 254;

/** In lower case. */
export function email(): Field<string> {
  return defineField("an email address", (value) =>
    value.length <= LONGEST_EMAIL && /^[^\s@,;<>:]+@[\p{L}\d-]+(\.[\p{L}\d-]+)+$/u.test(value)
      ? { value: value.toLowerCase() }
      : { problem: "is not an email address. Enter one address, such as pat@example.org." },
  );
}

/** The two capitals of the postal abbreviation. */
export function state(): Field<string> {
  const field: Field<string> = defineField("a state's two letters, such as TX", (value) => {
    const letters = value.replaceAll(".", "").toUpperCase();
    if (letters === "TEXAS") return { value: "TX" };
    return /^[A-Z]{2}$/.test(letters)
      ? { value: letters }
      : { problem: "is not a state's abbreviation. Enter its two letters, such as TX." };
  });
  return shownAs(field, { size: 2 });
}

/** `512-555-0142`, and any extension after an x. */
export function phone(): Field<string> {
  return defineField("a phone number such as 512-555-0142", (text) => {
    const bare = text.replace(/[-+(). ]/g, "");
    const [, area, exchange, line, extension] =
      /^1?([2-9]\d\d)(\d{3})(\d{4})(?:e?xt?(\d{1,6}))?$/i.exec(bare) ?? [];
    return area
      ? { value: `${area}-${exchange}-${line}${extension ? ` x${extension}` : ""}` }
      : { problem: "is not a phone number. Enter its 10 digits, with the area code." };
  });
}
