import Link from "next/link";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { addressOf, type PageProps } from "@/app/_request/page-props";
import { chosenFrequency } from "@/app/_request/preferences";
import { ActionButton } from "@/app/_ui/action-button";
import { DownloadButton } from "@/app/_ui/download-button";
import { Badge, Notice } from "@/app/_ui/notice";
import { Card, Empty, Page } from "@/app/_ui/surfaces";
import { Pager } from "@/app/_ui/tables/pager";
import { Table } from "@/app/_ui/tables/table";
import { isUnderWay, TaskStatus } from "@/app/_ui/task-status";
import { capitalized, counted } from "@/app/_ui/words";
import { NoFrequency } from "@/app/(signed-in)/_pay/no-frequency";
import { formatDate } from "@/engine/calendar-date";
import { formatFrequency } from "@/engine/frequency";
import type { PrenotesView } from "@/server/payroll/prenotes/view-prenotes";

export default async function PrenotesPage(props: PageProps): Promise<ReactNode> {
  const { api, me } = await session();
  const address = await addressOf("/payroll/prenotes", props);
  const frequency = (await chosenFrequency(me))?.frequency;
  if (!frequency) return <NoFrequency title="Prenotes" />;
  const { obstacle, task, waiting, firstDepositDate, files } = await api.payroll.prenotes({
    frequency,
    page: address.number("page"),
    filesPage: address.number("files"),
  });
  const canMake = !obstacle && waiting.total > 0 && !isUnderWay(task);

  return (
    <Page
      title="Prenotes"
      about={`Entries of no money that test the new bank accounts of ${formatFrequency(frequency)}`}
      back={{ href: "/payroll", label: "Pay dates" }}
      actions={
        canMake && (
          <ActionButton
            call={{ path: "payroll.makePrenoteFile", input: { frequency } }}
            look="primary"
            confirm={{
              title: `Make a prenote file for ${counted(waiting.total, "account")}?`,
              text: `Send it to the bank today. Each account in it stops waiting, and gets deposits on pay dates from ${formatDate(firstDepositDate)}.`,
              action: "Make the file",
            }}
          >
            Make the prenote file
          </ActionButton>
        )
      }
    >
      {obstacle && <Notice tone="warning">{obstacle}</Notice>}
      <TaskStatus task={task} />
      <Card title="Waiting accounts" about="They get no deposits until they have a prenote." flush>
        {waiting.total > 0 ? (
          <>
            <Waiting accounts={waiting.items} />
            <Pager page={waiting} address={address} noun="account" />
          </>
        ) : (
          <Empty title="No account is waiting">
            An active employee's account is listed here when it is added or changed.
          </Empty>
        )}
      </Card>
      {files.total > 0 && (
        <Card
          title="Files"
          about="Upload each to the district's bank on the day it is made. If the bank returns a prenote, correct that account."
          flush
        >
          <Files files={files.items} />
          <Pager page={files} address={address} noun="file" name="files" />
        </Card>
      )}
    </Page>
  );
}

function Waiting({ accounts }: { accounts: PrenotesView["waiting"]["items"] }): ReactNode {
  return (
    <Table
      label="Waiting accounts"
      rows={accounts}
      keyOf={({ id }) => id}
      columns={[
        {
          header: "Employee",
          cell: ({ employeeId, name }) => (
            <Link href={`/staff/${employeeId}?tab=pay`} className="link">
              {name}
            </Link>
          ),
        },
        { header: "Number", wide: true, cell: ({ employeeNumber }) => employeeNumber },
        { header: "Bank", wide: true, cell: ({ bankName }) => bankName },
        {
          header: "Account",
          cell: ({ accountType, lastDigits }) => `${capitalized(accountType)} ••••${lastDigits}`,
        },
      ]}
    />
  );
}

function Files({ files }: { files: PrenotesView["files"]["items"] }): ReactNode {
  return (
    <Table
      label="Prenote files"
      rows={files}
      keyOf={({ file }) => file.id}
      columns={[
        { header: "Made", cell: ({ made }) => made },
        {
          header: "Accounts",
          numeric: true,
          wide: true,
          cell: ({ accounts }) => accounts.toLocaleString("en-US"),
        },
        { header: "Effective date", wide: true, cell: (one) => formatDate(one.effectiveDate) },
        { header: "Deposits from", wide: true, cell: (one) => formatDate(one.firstDepositDate) },
        {
          header: "Last downloaded by",
          cell: ({ file }) => file.lastDownload ?? <Badge tone="warning">Nobody yet</Badge>,
        },
        {
          header: "File",
          cell: ({ file, made }) => (
            <DownloadButton fileId={file.id}>
              Download<span className="sr-only"> the file of {made}</span>
            </DownloadButton>
          ),
        },
      ]}
    />
  );
}
