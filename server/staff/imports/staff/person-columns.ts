import { BANK_ACCOUNT_TYPES, FICA_COVERAGES, FILING_STATUSES, SEXES } from "@/engine/staff/codes";
import { choice, flag } from "@/server/platform/layouts/fields/choices";
import {
  bankAccountNumber,
  digits,
  routingNumber,
  ssn,
  zip,
} from "@/server/platform/layouts/fields/codes";
import { date } from "@/server/platform/layouts/fields/dates";
import { amount, wholeNumber } from "@/server/platform/layouts/fields/numbers";
import { email, personName, state, text } from "@/server/platform/layouts/fields/text";
import { optional, required } from "@/server/platform/layouts/layout";

export const personColumns = {
  employeeNumber: required("Emp Nbr", digits(6), {
    aliases: ["Employee ID"],
    help: "The district's number for the employee.",
    example: "999001",
  }),
  lastName: required("Last Name", personName(), {
    aliases: ["Last", "Surname"],
    help: "As on the Social Security card.",
    example: "Sample",
  }),
  firstName: required("First Name", personName(), {
    aliases: ["First"],
    help: "As on the Social Security card.",
    example: "Pat",
  }),
  middleName: optional("Middle Name", personName(), {
    aliases: ["Middle", "Middle Initial", "MI"],
    help: "The name or its initial.",
    example: "",
  }),
  ssn: required("SSN", ssn(), {
    aliases: ["Social Security Nbr", "Soc Sec Nbr", "Staff ID/SSN"],
    help: "With or without hyphens.",
    example: "900-00-0001",
  }),
  birthDate: optional("Birth Date", date(), {
    aliases: ["DOB", "Date of Birth"],
    help: "Sets the catch-up limits on retirement savings.",
    example: "1985-04-12",
  }),
  hireDate: optional("Hire Date", date(), {
    aliases: ["Date of Hire", "Date Hired", "Employment Date"],
    help: "When employment with the district began.",
    example: "2020-08-10",
  }),
  sex: optional("Sex", choice(SEXES), {
    aliases: ["Gender"],
    help: "As reported to TRS.",
    example: "F",
  }),
  address: optional("Address", text(100), {
    aliases: ["Street", "Street Address", "Mailing Address", "Address 1"],
    help: "The street or box of the mailing address.",
    example: "100 Example Road",
  }),
  city: optional("City", text(50), { help: "Of the mailing address.", example: "Exampleton" }),
  state: optional("State", state(), { help: "Of the mailing address.", example: "TX" }),
  zip: optional("Zip", zip(), {
    aliases: ["Zip Code", "Postal Code"],
    help: "Of the mailing address.",
    example: "78999",
  }),
  email: optional("Email", email(), {
    aliases: ["Email Address", "Work Email"],
    help: "One address.",
    example: "pat.sample@example.org",
  }),
  active: optional("Active", flag(), {
    help: "N for someone who is no longer paid.",
    example: "Y",
  }),
};

export const taxColumns = {
  fica: required("FICA", choice(FICA_COVERAGES, { socialSecurity: ["Yes"], none: ["No"] }), {
    aliases: ["FICA Eligibility"],
    help: "Which of Social Security and Medicare are withheld.",
    example: "M",
  }),
  unemploymentEligible: optional("Unemployment Eligible", flag(), {
    aliases: ["Unemployment Elig"],
    help: "Y if the wages are reported for unemployment.",
    example: "Y",
  }),
  filingStatus: optional("Filing Status", choice(FILING_STATUSES, { headOfHousehold: ["HOH"] }), {
    aliases: ["W-4 Filing Status"],
    help: "From step 1 of the W-4.",
    example: "S",
  }),
  multipleJobs: optional("Multi Jobs", flag(), {
    aliases: ["W-4 Multi Jobs"],
    help: "Y if the box in step 2 of the W-4 is checked.",
    example: "N",
  }),
  w4Credits: optional("W-4 Credits", amount(), {
    help: "The dollars in step 3, not a count of dependents.",
    example: "0.00",
  }),
  w4OtherIncome: optional("W-4 Other Income", amount(), {
    aliases: ["Other Income"],
    help: "Step 4(a), for a year.",
    example: "0.00",
  }),
  w4Deductions: optional("W-4 Deductions", amount(), {
    help: "Step 4(b), for a year.",
    example: "0.00",
  }),
  extraWithholding: optional("Extra Withholding", amount(), {
    aliases: ["Additional Withholding"],
    help: "Step 4(c), for each paycheck.",
    example: "0.00",
  }),
  w4Allowances: optional("W-4 Allowances", wholeNumber(0, 99), {
    help: "Only for a W-4 from before 2020. Even 0 means such a form.",
    example: "",
  }),
  w4ExemptYear: optional("W-4 Exempt Year", wholeNumber(2000, 2099), {
    help: "The year for which the employee claims exemption from withholding.",
    example: "",
  }),
  nonresidentAlien: optional("Nonresident Alien", flag(), {
    help: "Y to withhold as for a nonresident alien.",
    example: "N",
  }),
};

export const bankColumns = {
  routingNumber: optional("Routing Nbr", routingNumber(), {
    aliases: ["Routing", "Bank Routing Nbr", "Transit Nbr", "ABA"],
    help: "Leave the bank columns blank for a paper check.",
    example: "999999992",
  }),
  bankAccountNumber: optional("Bank Acct Nbr", bankAccountNumber(), {
    aliases: ["Bank Acct"],
    help: "Format the column as text, or a spreadsheet drops leading zeros.",
    example: "0000-123456",
  }),
  bankAccountType: optional("Bank Acct Type", choice(BANK_ACCOUNT_TYPES), {
    help: "Required with a bank account.",
    example: "Checking",
  }),
  bankName: optional("Bank Name", text(60), {
    help: "Names a bank that the import creates.",
    example: "Example Bank",
  }),
  secondRoutingNumber: optional("Second Routing Nbr", routingNumber(), {
    aliases: ["Routing Nbr 2"],
    help: "For a second account, which takes a fixed amount.",
    example: "",
  }),
  secondBankAccountNumber: optional("Second Bank Acct Nbr", bankAccountNumber(), {
    aliases: ["Bank Acct Nbr 2"],
    help: "Required with a second account.",
    example: "",
  }),
  secondBankAccountType: optional("Second Bank Acct Type", choice(BANK_ACCOUNT_TYPES), {
    aliases: ["Bank Acct Type 2"],
    help: "Required with a second account.",
    example: "",
  }),
  secondBankAmount: optional("Second Bank Amount", amount(), {
    aliases: ["Bank Amount 2"],
    help: "What the second account gets from each paycheck. The first gets the rest.",
    example: "",
  }),
};
