/** The Social Security Administration never issues area 000, 666 or 900 up, group 00 or serial 0000. */
export function isIssuableSsn(ssn: string): boolean {
  return /^(?!000|666|9)\d{3}(?!00)\d{2}(?!0000)\d{4}$/.test(ssn);
}

export function formatSsn(ssn: string): string {
  return `${ssn.slice(0, 3)}-${ssn.slice(3, 5)}-${ssn.slice(5)}`;
}
