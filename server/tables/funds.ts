/** The funds that a new district starts with, from TEA's accounting guide. */
export const COMMON_FUNDS: Record<string, string> = {
  "199": "General fund",
  "205": "Head Start",
  "211": "Title I, Part A",
  "212": "Title I, Part C",
  "224": "IDEA-B",
  "225": "IDEA-B preschool",
  "240": "Child nutrition",
  "863": "Payroll clearing",
};

/** TEA numbers federal funds from 200 to 379. A district can change the answer in its table. */
export function isFederalFund(code: string): boolean {
  return code >= "200" && code <= "379";
}
