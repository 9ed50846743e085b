import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { Address } from "@/app/_ui/address";
import { DownloadLink } from "@/app/_ui/download-link";
import { Actions, Card } from "@/app/_ui/surfaces";
import { Upload } from "@/app/_ui/upload";
import type { Frequency } from "@/engine/frequency";
import { distributionsImport } from "@/server/positions/files/import-distributions";
import { positionsImport } from "@/server/positions/files/import-positions";

export async function Files({ frequency }: { frequency: Frequency }): Promise<ReactNode> {
  const { can } = await session();
  return [positionsImport, distributionsImport].map(({ layout: { name, title }, about }) => {
    const file = new Address(`/positions/export/${name}`, { frequency });
    return (
      <Card key={name} title={title} about={about}>
        <Actions>
          {can("changes.make") && <Upload layout={name} label={`Import ${title.toLowerCase()}`} />}
          <DownloadLink href={file.with({})}>Export {title.toLowerCase()}</DownloadLink>
          <DownloadLink href={file.with({ header: "no" })} look="quiet">
            Without a header row
          </DownloadLink>
        </Actions>
      </Card>
    );
  });
}
