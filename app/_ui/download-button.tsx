"use client";

import { Download } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { buttonClass, type Look } from "./button";

const TIME_TO_COUNT_IT = 1000;

/** Downloads a stored file, then refreshes the page so that it can say who has had it. */
export function DownloadButton({
  fileId,
  look,
  children,
}: {
  fileId: string;
  look?: Look;
  children: ReactNode;
}): ReactNode {
  const router = useRouter();
  const refreshSoon = () => setTimeout(() => router.refresh(), TIME_TO_COUNT_IT);
  return (
    <a href={`/files/${fileId}`} download className={buttonClass(look)} onClick={refreshSoon}>
      <Download aria-hidden />
      {children}
    </a>
  );
}
