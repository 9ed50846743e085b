import type { RowStore } from "@/server/platform/change-sets/row-store";
import { announcingHandovers } from "@/server/portal/requests/notices";
import { TEAM_KINDS } from "@/server/portal/requests/routes";

/** Where supervisors come from positions, a change to any of them can hand anyone's requests on. */
export function announcingSupervisors<Store extends RowStore>(store: Store): Store {
  return announcingHandovers(store, () => ({ kind: { in: TEAM_KINDS } }));
}
