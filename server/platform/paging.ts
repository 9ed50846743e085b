export const PAGE_SIZE = 50;

export interface Page<Item> {
  items: Item[];
  /** From 1. */
  page: number;
  pages: number;
  total: number;
  /** Set when counting stopped at `total`, and the list goes on. */
  hasMore?: boolean;
}

interface Window {
  skip: number;
  take: number;
}

/** A page past the end, as after a search narrows, becomes the last page. */
export async function pageOf<Item>(
  wanted: number,
  total: number,
  fetch: (window: Window) => Promise<Item[]> | Item[],
): Promise<Page<Item>> {
  const pages = Math.max(1, Math.ceil(total / PAGE_SIZE));
  const page = Math.min(wanted, pages);
  const items = await fetch({ skip: (page - 1) * PAGE_SIZE, take: PAGE_SIZE });
  return { items, page, pages, total };
}

/** For a list that is counted by the same query that reads a page of it. */
export async function pageWithTotal<Item>(
  wanted: number,
  fetch: (window: Window) => Promise<{ items: Item[]; total: number }>,
): Promise<Page<Item>> {
  const skip = (wanted - 1) * PAGE_SIZE;
  const { items, total } = await fetch({ skip, take: PAGE_SIZE });
  return pageOf(wanted, total, async (window) =>
    window.skip === skip ? items : (await fetch(window)).items,
  );
}

const PAGES_COUNTED_AHEAD = 10;

/** For a list too long to count: finds its first keys, to a few pages past the one that is wanted. */
export async function pageOfMany<Key, Item>(
  wanted: number,
  findKeys: (most: number) => Promise<Key[]>,
  fetch: (keys: Key[]) => Promise<Item[]>,
): Promise<Page<Item>> {
  const most = (wanted - 1 + PAGES_COUNTED_AHEAD) * PAGE_SIZE;
  const keys = await findKeys(most + 1);
  const page = await pageOf(wanted, Math.min(keys.length, most), ({ skip, take }) =>
    fetch(keys.slice(skip, skip + take)),
  );
  return { ...page, hasMore: keys.length > most };
}
