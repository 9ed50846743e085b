import type { Caller } from "@/server/platform/access/actor";
import { type Direction, startChange } from "@/server/platform/change-sets/apply-change-set";
import { startImport } from "@/server/platform/change-sets/import-file";
import { type ChangeSetView, viewChangeSet } from "@/server/platform/change-sets/view-change-set";
import { inDistrict } from "@/server/platform/database/scope";
import type { Place } from "@/server/platform/place";
import { finished, type Watcher } from "@/server/platform/tasks/watch-tasks";
import { importNamed, ROW_STORES } from "./imports";

// For callers that wait for the worker, as the command line does, where a page would move on.

export async function previewAndWait(
  caller: Caller,
  layout: string,
  file: { name: string; content: Uint8Array },
  watch?: Watcher,
  place?: Place,
): Promise<ChangeSetView> {
  const started = await inDistrict(caller, (scope) =>
    startImport(scope, importNamed(layout), file, place),
  );
  await finished(caller, started, watch);
  return inDistrict(caller, (scope) => viewChangeSet(scope, started.changeSetId, ROW_STORES));
}

export async function changeAndWait(
  caller: Caller,
  changeSetId: string,
  direction: Direction,
  watch?: Watcher,
): Promise<void> {
  const started = await inDistrict(caller, (scope) => startChange(scope, changeSetId, direction));
  await finished(caller, started, watch);
}
