import { createHash } from "node:crypto";
import { type Permission, permissionsOf } from "@/server/platform/access/roles";
import type { Scope } from "@/server/platform/database/scope";
import { formatMoment } from "@/server/platform/districts/clock";
import { found } from "@/server/platform/refusals";

export interface NewFile {
  subjectId: string;
  /** What it is to its subject. A new file takes the place of one with the same purpose. */
  purpose: string;
  name: string;
  permission: Permission;
  frequencies: readonly string[];
  content: Uint8Array;
}

export function sha256(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("hex");
}

/** Files live in the database, encrypted, because the web app and the worker share no disk. */
export async function storeFile(
  { db, vault }: Scope,
  { content, frequencies, ...file }: NewFile,
): Promise<string> {
  await db.storedFile.deleteMany({ where: { subjectId: file.subjectId, purpose: file.purpose } });
  const data = {
    ...file,
    frequencies: [...frequencies],
    size: content.length,
    sha256: sha256(content),
    contentSealed: vault.sealBytes(content),
  };
  return (await db.storedFile.create({ data, select: { id: true } })).id;
}

export interface FileListing {
  id: string;
  purpose: string;
  name: string;
  size: number;
  downloads: number;
  /** Who last downloaded it, and when. */
  lastDownload: string | null;
}

/** A subject's files that this user may have. */
export async function filesOf(scope: Scope, subjectId: string): Promise<FileListing[]> {
  const files = await scope.db.storedFile.findMany({
    where: { subjectId, permission: { in: permissionsOf(scope.actor.roles) } },
    omit: { contentSealed: true },
    orderBy: { createdAt: "asc" },
  });
  return files.map(
    ({ id, purpose, name, size, downloads, lastDownloadedAt, lastDownloadedBy }) => ({
      id,
      purpose,
      name,
      size,
      downloads,
      lastDownload:
        lastDownloadedAt &&
        `${lastDownloadedBy} on ${formatMoment(scope.district, lastDownloadedAt)}`,
    }),
  );
}

export interface FileContent {
  name: string;
  content: Buffer;
}

/** For a task to read its input. A user's copy goes through `downloadFile`. */
export async function readFile(
  { db, vault }: Scope,
  subjectId: string,
  purpose: string,
): Promise<FileContent> {
  const file = found(await db.storedFile.findFirst({ where: { subjectId, purpose } }), "file");
  return { name: file.name, content: vault.unsealBytes(file.contentSealed) };
}

/** Counts and audits the download, and gives the same bytes each time. */
export async function downloadFile(scope: Scope, id: string): Promise<FileContent> {
  const { db, actor, vault } = scope;
  const [stored] = await db.storedFile.updateManyAndReturn({
    where: { id, permission: { in: permissionsOf(actor.roles) } },
    data: {
      downloads: { increment: 1 },
      lastDownloadedAt: new Date(),
      lastDownloadedBy: actor.name,
    },
  });
  const { name, sha256: hash, frequencies, contentSealed } = found(stored, "file");
  scope.audit({
    action: "download",
    subject: "StoredFile",
    subjectId: id,
    frequency: frequencies.length === 1 ? (frequencies[0] ?? null) : null,
    after: { name, sha256: hash },
  });
  return { name, content: vault.unsealBytes(contentSealed) };
}
