import { useEffect } from "react";

/** Asks before the page is closed, or a link is followed, while there are unsaved edits. */
export function useLeaveGuard(hasEdits: boolean): void {
  useEffect(() => {
    if (!hasEdits) return;
    const onUnload = (event: Event) => event.preventDefault();
    const onClick = (event: MouseEvent) => {
      const isLink =
        event.target instanceof Element && event.target.closest("a[href]:not([download])");
      if (!isLink || event.defaultPrevented) return;
      if (!window.confirm("Leave without saving your changes?")) event.preventDefault();
    };
    window.addEventListener("beforeunload", onUnload);
    document.addEventListener("click", onClick, true);
    return () => {
      window.removeEventListener("beforeunload", onUnload);
      document.removeEventListener("click", onClick, true);
    };
  }, [hasEdits]);
}
