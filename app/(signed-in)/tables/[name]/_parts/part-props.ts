import type { Address } from "@/app/_ui/address";
import type { Place } from "@/server/platform/place";
import type { SheetView } from "@/server/platform/tables/view";

/** What a table's own addition to its page is given. */
export interface PartProps {
  sheet: SheetView;
  place: Place;
  address: Address;
}
