import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import { buttonClass } from "@/app/_ui/button";
import { Actions, Card, Page } from "@/app/_ui/surfaces";
import { Upload } from "@/app/_ui/upload";

export default async function ImportsPage(): Promise<ReactNode> {
  const imports = await (await session()).api.tools.imports();
  return (
    <Page
      title="Imports"
      about="Choose a CSV file or an Excel workbook. You see what it would change before anything does, and can undo it afterwards."
    >
      {imports.map(({ name, title, about }) => (
        <Card key={name} title={title} about={about}>
          <Actions>
            <Upload layout={name} label={`Choose a file of ${title.toLowerCase()}`} />
            <a href={`/tools/imports/${name}`} download className={buttonClass("quiet")}>
              <Download aria-hidden />
              {title} template
            </a>
          </Actions>
        </Card>
      ))}
    </Page>
  );
}
