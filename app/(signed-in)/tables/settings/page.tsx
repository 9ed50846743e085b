import { Decimal } from "decimal.js";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { CheckField, FieldGrid, SelectField, TextField } from "@/app/_ui/forms/fields";
import { Form } from "@/app/_ui/forms/form";
import { Card, Page } from "@/app/_ui/surfaces";
import { BANK_FILE_FIELDS } from "@/engine/finance/nacha/settings";
import { formatAmount } from "@/engine/money";
import { namesOf } from "@/engine/staff/codes";
import { TIME_ZONES } from "@/server/platform/districts/clock";
import type { SettingsView } from "@/server/tables/payroll-options";

export default async function SettingsPage(): Promise<ReactNode> {
  const settings = await (await session()).api.tables.settings();
  return (
    <Page
      title="Settings"
      about="A change to the payroll options or the funds makes every draft out of date. Posted payrolls never change."
    >
      <PayrollOptions {...settings} />
      <BankFile {...settings} />
      <Card
        title="Federal funds and private grants"
        about="Pay from a checked fund owes TRS the federal fund contributions."
      >
        <Form
          path="tables.saveGrantFunds"
          given={{ codes: [] }}
          action="Save funds"
          done="The funds are saved."
        >
          <FieldGrid>
            {settings.funds.map(({ code, name, trsGrant }) => (
              <CheckField
                key={code}
                name="codes"
                value={code}
                label={`${code} ${name}`}
                defaultChecked={trsGrant}
              />
            ))}
          </FieldGrid>
        </Form>
      </Card>
    </Page>
  );
}

const PLAN_PERCENTS = {
  deferredCompEmployeePercent: "457 plan (D1), employee",
  deferredCompEmployerPercent: "457 plan (D1), district",
  ficaAlternativeEmployeePercent: "FICA alternative (A3), employee",
  ficaAlternativeEmployerPercent: "FICA alternative (A3), district",
};

function PayrollOptions({ options }: SettingsView): ReactNode {
  const zones = namesOf(TIME_ZONES).map((code) => ({ code, label: TIME_ZONES[code] }));
  const { maximumGross } = options;
  return (
    <Card title="Payroll options">
      <Form
        path="tables.savePayrollOptions"
        action="Save payroll options"
        done="The options are saved."
      >
        <FieldGrid>
          <TextField
            name="maximumGross"
            label="Maximum gross"
            defaultValue={maximumGross ? formatAmount(maximumGross) : ""}
            help="A larger paycheck fails. Leave blank for no maximum."
          />
          <TextField
            name="clearingFund"
            label="Clearing fund"
            defaultValue={options.clearingFund}
            help="The fund that pays the payroll, most often 863."
          />
          <TextField
            name="fiscalYear"
            label="Fiscal year digit"
            defaultValue={options.fiscalYear}
            help="In the clearing fund's account codes."
          />
          <TextField
            name="cashObject"
            label="Cash object"
            defaultValue={options.cashObject}
            help="Net pay is credited to it."
          />
          <SelectField
            name="timeZone"
            label="Time zone"
            choices={zones}
            defaultValue={options.timeZone}
          />
        </FieldGrid>
        <CheckField
          name="districtPaysTrsCare"
          label="The district pays its members' TRS-Care contribution"
          defaultChecked={options.districtPaysTrsCare}
        />
        <h3 className="font-semibold">Annuity rates, as a percent of pay</h3>
        <FieldGrid>
          {namesOf(PLAN_PERCENTS).map((name) => {
            const percent = options[name];
            return (
              <TextField
                key={name}
                name={name}
                label={PLAN_PERCENTS[name]}
                defaultValue={percent ? `${new Decimal(percent)}%` : ""}
              />
            );
          })}
        </FieldGrid>
      </Form>
    </Card>
  );
}

function BankFile({ bankFile, offsetLastDigits }: SettingsView): ReactNode {
  return (
    <Card title="Bank file" about="The district's bank says what each of these must be.">
      <Form
        path="tables.saveBankFile"
        action="Save bank file settings"
        done="The settings are saved."
      >
        <FieldGrid>
          {namesOf(BANK_FILE_FIELDS).map((name) => {
            const { choices, ...words } = BANK_FILE_FIELDS[name];
            const field = { name, ...words, defaultValue: bankFile[name] };
            const kept = name === "offsetAccountNumber" && offsetLastDigits;
            if (choices) return <SelectField key={name} {...field} choices={choices} />;
            return (
              <TextField
                key={name}
                {...field}
                placeholder={kept ? `Leave blank to keep ••••${kept}` : undefined}
              />
            );
          })}
        </FieldGrid>
      </Form>
    </Card>
  );
}
