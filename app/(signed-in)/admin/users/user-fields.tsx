import type { ReactNode } from "react";
import { CheckField, CheckGroup, FieldGrid, TextField } from "@/app/_ui/forms/fields";
import { Badge } from "@/app/_ui/notice";
import { capitalized } from "@/app/_ui/words";
import { FREQUENCIES, formatFrequency, isNextYear } from "@/engine/frequency";
import { namesOf } from "@/engine/staff/codes";
import type { UserListing, UserView } from "@/server/admin/view-users";
import { ROLE_NAMES } from "@/server/platform/access/roles";

export const STATE_BADGES: Record<UserListing["state"], ReactNode> = {
  active: <Badge tone="good">Active</Badge>,
  demo: <Badge>Demo</Badge>,
  invited: <Badge tone="warning">Has a link</Badge>,
  lockedOut: <Badge tone="warning">Needs a link</Badge>,
  disabled: <Badge>Disabled</Badge>,
};

export function UserFields({ user }: { user?: UserView }): ReactNode {
  return (
    <>
      <FieldGrid>
        <TextField name="name" label="Name" defaultValue={user?.name} />
        <TextField
          name="email"
          label="E-mail"
          type="email"
          defaultValue={user?.email}
          help="They sign in with it."
        />
        <TextField
          name="employeeNumber"
          label="Employee number"
          defaultValue={user?.employeeNumber ?? ""}
          help="Optional. Shows them that employee's pay as their own."
        />
      </FieldGrid>
      <CheckGroup name="roles" label="Roles">
        {namesOf(ROLE_NAMES).map((role) => (
          <CheckField
            key={role}
            name="roles"
            value={role}
            label={capitalized(ROLE_NAMES[role])}
            defaultChecked={user?.roles.includes(role)}
          />
        ))}
      </CheckGroup>
      <CheckGroup
        name="frequencies"
        label="Pay frequencies"
        help="An office role sees the staff and pay of these, and of no others."
      >
        {FREQUENCIES.map((frequency) => (
          <CheckField
            key={frequency}
            name="frequencies"
            value={frequency}
            label={formatFrequency(frequency) + (isNextYear(frequency) ? ", next year" : "")}
            defaultChecked={user?.frequencies.includes(frequency)}
          />
        ))}
      </CheckGroup>
    </>
  );
}
