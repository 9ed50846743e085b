/**
 * Twenty digits with no punctuation: fund 3, function 2, object 4, sub-object 2, organization 3,
 * fiscal year 1, program intent 2 and local use 3 (TEA's Financial Accountability System Resource
 * Guide).
 */
export type AccountCode = string;

/** `199-11-6119-00-001-711000`. */
export function formatAccountCode(account: AccountCode): string {
  return account.replace(/^(.{3})(.{2})(.{4})(.{2})(.{3})(.{6})$/, "$1-$2-$3-$4-$5-$6");
}

export function fundOf(account: AccountCode): string {
  return account.slice(0, 3);
}

export function objectOf(account: AccountCode): string {
  return account.slice(5, 9);
}

export function fiscalYearOf(account: AccountCode): string {
  return account.slice(14, 15);
}

/** Pay may be charged to 6XXX objects only. */
export function isExpenditure(account: AccountCode): boolean {
  return objectOf(account).startsWith("6");
}

export function withObject(account: AccountCode, object: string): AccountCode {
  return account.slice(0, 5) + object + account.slice(9);
}

export function organizationOf(account: AccountCode): string {
  return account.slice(11, 14);
}

export function withOrganization(account: AccountCode, organization: string): AccountCode {
  return account.slice(0, 11) + organization + account.slice(14);
}

export function withFiscalYear(account: AccountCode, year: string): AccountCode {
  return account.slice(0, 14) + year + account.slice(15);
}

/** Lays a mask over an account: X keeps the account's own digit. */
export function withMask(account: AccountCode, mask: string): AccountCode {
  return mask.replace(/X/g, (_, at: number) => account.charAt(at));
}

export function fitsMask(account: AccountCode, mask: string): boolean {
  return withMask(account, mask) === account;
}

export interface BalanceSheetAccount {
  fund: string;
  fiscalYear: string;
  object: string;
  subObject?: string;
  organization?: string;
}

/** Assets and liabilities have no function, program intent or local code. */
export function balanceSheetAccount(parts: BalanceSheetAccount): AccountCode {
  const { fund, fiscalYear, object, subObject = "00", organization = "000" } = parts;
  return `${fund}00${object}${subObject}${organization}${fiscalYear}00000`;
}
