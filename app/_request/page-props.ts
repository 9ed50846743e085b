import { Address } from "@/app/_ui/address";

export interface PageProps<Params = Record<string, never>> {
  params: Promise<Params>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export async function addressOf(
  path: string,
  { searchParams }: Pick<PageProps, "searchParams">,
): Promise<Address> {
  const entries = Object.entries(await searchParams).map(([name, value]) => [
    name,
    [value].flat()[0],
  ]);
  return new Address(path, Object.fromEntries(entries));
}
