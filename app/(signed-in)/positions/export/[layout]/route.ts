import { answer, download, placeIn } from "@/app/_request/routes";
import { inDistrict } from "@/server/platform/database/scope";
import { exportPositions } from "@/server/positions/files/export-positions";

export function GET(
  request: Request,
  { params }: { params: Promise<{ layout: string }> },
): Promise<Response> {
  return answer(request, async (caller) => {
    const { layout } = await params;
    const place = placeIn(request);
    const hasHeader = new URL(request.url).searchParams.get("header") !== "no";
    const content = await inDistrict(caller, (scope) =>
      exportPositions(scope, { layout, place, hasHeader }),
    );
    return download(`${layout}-${place.frequency}.csv`, content);
  });
}
