import { answer, download, placeIn } from "@/app/_request/routes";
import { inDistrict } from "@/server/platform/database/scope";
import { exportTable } from "@/server/platform/tables/files";
import { tableNamed } from "@/server/tables/catalog";

export function GET(
  request: Request,
  { params }: { params: Promise<{ name: string }> },
): Promise<Response> {
  return answer(request, async (caller) => {
    const [table, place] = [tableNamed((await params).name), placeIn(request)];
    const content = await inDistrict(caller, (scope) => exportTable(scope, table, place));
    return download(`${[table.name, ...Object.values(place)].join("-")}.csv`, content);
  });
}
