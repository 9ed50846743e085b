import { PrismaPg } from "@prisma/adapter-pg";
import { logFault } from "@/server/platform/log";
import { perProcess } from "@/server/platform/per-process";
import { settings } from "@/server/platform/settings";
import { PrismaClient } from "./generated/client";

const client = perProcess("database", () => {
  const adapter = new PrismaPg(
    { connectionString: settings().DATABASE_URL, max: 12 },
    { onPoolError: (error) => logFault("an idle database connection", error) },
  );
  return new PrismaClient({ adapter, errorFormat: "minimal" });
});

/** Outside `inDistrict` this sees no district's rows. It is for the named look-up functions. */
export function unscoped(): PrismaClient {
  return client.get();
}

export async function closeDatabase(): Promise<void> {
  await client.take()?.$disconnect();
}
