import { validate } from "uuid";
import { answer, download } from "@/app/_request/routes";
import { demand } from "@/server/platform/access/actor";
import { inDistrict } from "@/server/platform/database/scope";
import { downloadFile } from "@/server/platform/files/stored-files";
import { NotFound } from "@/server/platform/refusals";

export function GET(
  request: Request,
  { params }: { params: Promise<{ id: string }> },
): Promise<Response> {
  return answer(request, async (caller) => {
    demand(caller, "self");
    const { id } = await params;
    if (!validate(id)) throw new NotFound("file");
    const { name, content } = await inDistrict(caller, (scope) => downloadFile(scope, id));
    return download(name, content);
  });
}
