import { headers } from "next/headers";
import { cache } from "react";
import { findDistrictId } from "@/server/platform/districts/districts";
import { slugOfRequest } from "@/server/platform/districts/hosts";

/** The district whose subdomain this request is addressed to. */
export const requestedDistrictId: () => Promise<number | null> = cache(async () => {
  const slug = slugOfRequest(await headers());
  return slug === null ? null : findDistrictId(slug);
});
