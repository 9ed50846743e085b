import { useSyncExternalStore } from "react";

const never = () => () => {};

/** False until the page's scripts run. A button stays disabled till then, so no press is lost. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
