import { settings } from "@/server/platform/settings";

/** One DNS label: up to 40 lower-case letters, digits and inner hyphens. */
export function isSlug(text: string): boolean {
  return /^[a-z\d]([a-z\d-]{0,38}[a-z\d])?$/.test(text);
}

/** Links are built from configuration, never from a request. */
export function districtOrigin(slug: string): string {
  const { protocol, host } = settings().PECAN_URL;
  return `${protocol}//${slug}.${host}`;
}

/**
 * The district that a request is addressed to, or null unless its host is `SLUG.` and the
 * configured domain. After a redirect Next.js keeps the real host in `x-forwarded-host` alone.
 */
export function slugOfRequest(headers: Pick<Headers, "get">): string | null {
  const host = headers.get("x-forwarded-host") ?? headers.get("host") ?? "";
  const [slug = "", ...domain] = host.toLowerCase().replace(/:\d+$/, "").split(".");
  return isSlug(slug) && domain.join(".") === settings().PECAN_URL.hostname ? slug : null;
}
