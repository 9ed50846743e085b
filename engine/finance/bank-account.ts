/** What may be shown of an account number: four digits, or half of a number too short for that. */
export function lastDigitsOf(accountNumber: string): string {
  return accountNumber.slice(
    accountNumber.length - Math.min(4, Math.ceil(accountNumber.length / 2)),
  );
}
