import { answer, download, placeIn } from "@/app/_request/routes";
import { demand } from "@/server/platform/access/actor";
import { startImport } from "@/server/platform/change-sets/import-file";
import { inDistrict } from "@/server/platform/database/scope";
import { refuseIfTooLarge } from "@/server/platform/layouts/limits";
import { templateOf } from "@/server/platform/layouts/template";
import { importNamed } from "@/server/tools/imports";

interface Context {
  params: Promise<{ layout: string }>;
}

/** The layout's template. */
export function GET(request: Request, { params }: Context): Promise<Response> {
  return answer(request, async (caller) => {
    demand(caller, "changes.make");
    const { layout } = importNamed((await params).layout);
    return download(`${layout.name}-template.csv`, templateOf(layout));
  });
}

/** Takes a file as the body, with its name in the query, and starts its preview. */
export function POST(request: Request, { params }: Context): Promise<Response> {
  return answer(request, async (caller) => {
    demand(caller, "changes.make");
    const chosen = importNamed((await params).layout);
    const name = new URL(request.url).searchParams.get("name") ?? "";
    const file = { name, content: await bodyOf(request) };
    return Response.json(
      await inDistrict(caller, (scope) => startImport(scope, chosen, file, placeIn(request))),
    );
  });
}

/** Stops reading as soon as the limit is passed, whatever length the request declares. */
async function bodyOf({ body, headers }: Request): Promise<Buffer> {
  refuseIfTooLarge(Number(headers.get("content-length") ?? 0));
  const chunks: Uint8Array[] = [];
  let size = 0;
  const write = (chunk: Uint8Array) => {
    size += chunk.length;
    refuseIfTooLarge(size);
    chunks.push(chunk);
  };
  await body?.pipeTo(new WritableStream({ write }));
  return Buffer.concat(chunks);
}
