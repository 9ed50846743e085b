import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { addressOf, type PageProps } from "@/app/_request/page-props";
import { ActionButton } from "@/app/_ui/action-button";
import { Address } from "@/app/_ui/address";
import { LinkButton } from "@/app/_ui/button";
import { Disclosure } from "@/app/_ui/disclosure";
import { Notice } from "@/app/_ui/notice";
import { Card, Empty, Page } from "@/app/_ui/surfaces";
import { isUnderWay, TaskStatus } from "@/app/_ui/task-status";
import { ServiceRecordComparison } from "@/app/(signed-in)/staff/service-records/comparison";
import { ChangeBadge } from "@/app/(signed-in)/tools/changes/change-badge";
import { TABS } from "@/app/(signed-in)/transmittals/tabs";
import { leaveLayout } from "@/server/leave/imports/leave-file";
import { LEAVE_TABLES } from "@/server/leave/tables";
import type { ChangeSetView } from "@/server/platform/change-sets/view-change-set";
import { EXTRACT } from "@/server/staff/service-records/comparison";
import { hrefOf, kindOf } from "@/server/tools/planner";
import { PLANNERS } from "@/server/tools/planners";
import { timekeepingLayout } from "@/server/transmittals/hours/timekeeping-layout";
import { Changes } from "./changes";
import { FileProblems } from "./file-problems";
import { ChangeNotes } from "./notes";

const LAST_DONE = {
  planning: "Sent",
  previewed: "Previewed",
  applied: "Applied",
  undone: "Undone",
};

export default async function ChangeSetPage(props: PageProps<{ id: string }>): Promise<ReactNode> {
  const { api, can } = await session();
  const changeSet = await api.tools.changeSet(await props.params);
  const { id, title, status, by, at, task, notes, problems, tables, described } = changeSet;
  const address = await addressOf(`/tools/changes/${id}`, props);
  const isBusy = isUnderWay(task);
  return (
    <Page
      title={title}
      badge={<ChangeBadge status={status} />}
      about={`${LAST_DONE[status]} by ${by} on ${at}`}
      back={{ href: "/tools/changes", label: "Change history" }}
      actions={can("changes.make") && !isBusy && <Choices changeSet={changeSet} />}
    >
      {isBusy ? (
        <Card>
          <TaskStatus task={task} />
        </Card>
      ) : (
        <TaskStatus task={task} />
      )}
      {status === "previewed" && tables.length > 0 && !isBusy && (
        <Notice tone="neutral">
          This is a preview. Nothing changes until you apply it, and then exactly this does.
        </Notice>
      )}
      {described.length > 0 && (
        <Disclosure summary="What was asked for">
          <ul className="space-y-1">
            {described.map((line) => (
              <li key={line} className="wrap-anywhere">
                {line}
              </li>
            ))}
          </ul>
        </Disclosure>
      )}
      {problems.length > 0 && <FileProblems problems={problems} address={address} />}
      {notes.length > 0 && <ChangeNotes notes={notes} address={address} />}
      {changeSet.kind === EXTRACT ? (
        <ServiceRecordComparison changeSet={changeSet} address={address} />
      ) : (
        tables.length > 0 && <Changes changeSet={changeSet} address={address} />
      )}
      {status === "previewed" && problems.length + tables.length === 0 && (
        <Card flush>
          <Empty title="There is nothing to change">
            {isImport(changeSet)
              ? "Pecan already holds everything that this file says."
              : "No row needs to be added, changed or removed."}
          </Empty>
        </Card>
      )}
    </Page>
  );
}

function isImport({ kind }: ChangeSetView): boolean {
  return kind.startsWith("import.");
}

/** The page that a change was begun on. */
function originOf({ kind, payDateId }: ChangeSetView): { href: string; label: string } {
  const planner = PLANNERS.find((one) => kindOf(one) === kind);
  if (planner)
    return { href: planner.home.href, label: `Back to ${planner.home.label.toLowerCase()}` };
  if (kind === EXTRACT) return { href: "/staff/service-records", label: "Extract again" };
  if (kind === "raise") return { href: "/adjustments/raise", label: "Back to raises" };
  if (kind === "import.unique-id")
    return { href: "/reporting/unique-id", label: "Back to Unique IDs" };
  const name = kind.slice(kind.indexOf(".") + 1);
  const grid = LEAVE_TABLES.find((one) => one.name === name)?.name;
  if (grid || name === leaveLayout.name) {
    const href = new Address("/leave").with({ payDate: payDateId, tab: grid });
    return { href, label: "Back to leave" };
  }
  const tab = TABS.find((one) => one.name === name)?.name;
  if (!tab && name !== timekeepingLayout.name) {
    return { href: "/tools/imports", label: "Import another file" };
  }
  const href = new Address("/transmittals").with({ payDate: payDateId, tab });
  return { href, label: "Back to transmittals" };
}

function Choices({ changeSet }: { changeSet: ChangeSetView }): ReactNode {
  const { id, status, tables, kind } = changeSet;
  const planner = PLANNERS.find((one) => kindOf(one) === kind);
  const { href, label } = originOf(changeSet);
  const another = <LinkButton href={href}>{label}</LinkButton>;
  if (status === "undone") return another;
  if (status === "applied") {
    const text = "Every row that it added, changed or removed goes back to how it was.";
    return (
      <>
        <ActionButton
          call={{ path: "tools.undoChangeSet", input: { id } }}
          confirm={{ title: "Undo this change?", text, action: "Undo it" }}
        >
          Undo
        </ActionButton>
        {another}
      </>
    );
  }
  return (
    <>
      {planner && (
        <LinkButton href={`${hrefOf(planner)}?like=${id}`}>Change the choices</LinkButton>
      )}
      <ActionButton call={{ path: "tools.discardChangeSet", input: { id } }} next={href}>
        {tables.length > 0 || !isImport(changeSet) ? "Discard" : "Discard, and choose another file"}
      </ActionButton>
      {tables.length > 0 && (
        <ActionButton call={{ path: "tools.applyChangeSet", input: { id } }} look="primary">
          Apply these changes
        </ActionButton>
      )}
    </>
  );
}
