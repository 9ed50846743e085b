const HEADER =
  "Emp Nbr,Last Name,First Name,SSN,Pay Freq,Job Code,Job Title,Pay Type,Contract Total,Annual Pymts,TRS Status,FICA,Filing Status,Account Code,Routing Nbr,Bank Acct Nbr,Bank Acct Type";

export const INES =
  "1,Muñoz,Inés,950-01-0001,6,0900,Teacher,1,65000.04,12,1,M,S,199-11-6119-00-001-711000,990000013,0012345678,Checking";
export const WADE =
  "2,<b>Sample</b>,Wade,950-01-0002,6,0901,Clerk,2,24000.00,12,2,Y,M,199-23-6129-00-001-799000,,,";
export const WADE_WITH_NO_ACCOUNT = WADE.replace("199-23-6129-00-001-799000", "");

export const roster = (...rows: string[]) => [HEADER, ...rows].join("\r\n");

// Worked by hand for December 2026.
// Inés: 65,000.04 / 12 = 5,416.67. TRS 8.25% = 446.88, TRS-Care 0.65% = 35.21, Medicare 78.54.
//   Income tax wages 4,969.79 x 12 = 59,637.48, less 8,600 = 51,037.48;
//   1,240 + 12% of (51,037.48 - 19,900) = 4,976.4976, / 12 = 414.71. Net 4,441.33.
// Wade: 2,000.00. Social Security 124.00, Medicare 29.00; 24,000 - 12,900 is under 19,300, so no
//   income tax. Net 1,847.00.
export const INES_NET = "$4,441.33";
export const BOTH_NET = "$6,288.33";
