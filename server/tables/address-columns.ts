import { zip } from "@/server/platform/layouts/fields/codes";
import { phone, state, text } from "@/server/platform/layouts/fields/text";
import { type Column, optional } from "@/server/platform/layouts/layout";

/** Where a bank or a vendor is. */
export const ADDRESS_COLUMNS: Record<
  "address" | "city" | "state" | "zip" | "phone",
  Column<string | null>
> = {
  address: optional("Address", text(60)),
  city: optional("City", text(30)),
  state: optional("State", state()),
  zip: optional("ZIP", zip()),
  phone: optional("Phone", phone()),
};
