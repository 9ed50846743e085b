import type { ReactNode } from "react";
import { session } from "@/app/_request/caller";
import type { Address } from "@/app/_ui/address";
import { Editor } from "@/app/_ui/sheets/editor";
import { Sections } from "@/app/_ui/sheets/fields";
import { Grid } from "@/app/_ui/sheets/grid";
import { Card } from "@/app/_ui/surfaces";
import { Pager } from "@/app/_ui/tables/pager";
import { SearchBox } from "@/app/_ui/tables/search-box";
import type { Place } from "@/server/platform/place";
import { tableNamed } from "@/server/tables/catalog";
import { PARTS } from "./_parts/parts";

/** A table this short is taken in at a glance, and needs no search. */
const FEW_ROWS = 12;

export async function TableEditor({
  table,
  place,
  address,
}: {
  table: string;
  place: Place;
  address: Address;
}): Promise<ReactNode> {
  const { api } = await session();
  const { columns, fill, annotate } = tableNamed(table);
  const list = address.list(Object.keys(columns));
  const { sheet, page } = await api.tables.rows({ table, place, ...list });
  const { above: Above, below: Below, beside } = PARTS[table] ?? {};
  const part = { sheet, place, address };
  const start = sheet.canEdit ? " Add a row and type, or paste a block from a spreadsheet." : "";
  return (
    <>
      {(list.search || page.total > FEW_ROWS) && (
        <SearchBox label={`Search ${sheet.title}`} placeholder="Search" query={address.query} />
      )}
      <Editor
        sheets={[sheet]}
        save="tables.save"
        preview={fill || annotate ? "tables.preview" : undefined}
        given={{ table, place }}
      >
        {Above && <Above {...part} />}
        {sheet.isForm ? (
          <Sections sheet={table} />
        ) : (
          <Card flush>
            <Grid
              sheet={table}
              empty={list.search ? "No row has those words." : `There is nothing here yet.${start}`}
              sorting={{ path: address.path, query: address.query }}
              asides={beside && Object.fromEntries(sheet.rows.map((row) => [row.id, beside(row)]))}
            />
            {page.pages > 1 && <Pager page={page} address={address} noun="row" />}
          </Card>
        )}
      </Editor>
      {Below && <Below {...part} />}
    </>
  );
}
