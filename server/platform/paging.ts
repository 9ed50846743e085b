export const PAGE_SIZE = 50;

export interface Page<Item> {
  items: Item[];
  /** From 1. */
  page: number;
  pages: number;
  total: number;
}

/** A page past the end, as after a search narrows, becomes the last page. */
export async function pageOf<Item>(
  wanted: number,
  total: number,
  fetch: (window: { skip: number; take: number }) => Promise<Item[]> | Item[],
): Promise<Page<Item>> {
  const pages = Math.max(1, Math.ceil(total / PAGE_SIZE));
  const page = Math.min(wanted, pages);
  const items = await fetch({ skip: (page - 1) * PAGE_SIZE, take: PAGE_SIZE });
  return { items, page, pages, total };
}
