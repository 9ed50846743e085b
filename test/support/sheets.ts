import { appRouter } from "@/server/router";

/** The one row of a sheet whose cells start with these texts. */
export function rowOf(sheet, wanted = {}) {
  const rows = sheet.rows.filter(({ cells }) =>
    Object.entries(wanted).every(([column, text]) => cells[column].startsWith(text)),
  );
  if (rows.length !== 1) throw new Error(`${rows.length} rows have ${JSON.stringify(wanted)}.`);
  return rows[0];
}

export const adding = (...rows) =>
  rows.map((cells, at) => ({ operation: "add", id: `${at + 1}`, cells }));
export const changing = ({ id, version }, cells) => ({ operation: "change", id, version, cells });
export const removing = ({ id, version }) => ({ operation: "remove", id, version, cells: {} });

/** The messages of a refused save, by column, with "" for a whole row. */
export async function faultsOf(saving: Promise<unknown>): Promise<Record<string, string>> {
  const error = await saving.then(
    () => new Error("It was saved."),
    (refusal) => refusal,
  );
  if (!error.cause?.fields) throw error;
  return Object.fromEntries(
    Object.entries(error.cause.fields).map(([at, message]) => [at.split(".")[2], message]),
  );
}

/** A table, used as its page uses it. */
export function tableOf(caller, name: string, place = {}) {
  const api = appRouter.createCaller(caller).tables;
  const chosen = { table: name, place };
  const table = {
    view: () => api.allRows(chosen),
    rows: async () => (await table.view()).rows.map(({ cells }) => cells),
    row: async (wanted = {}) => rowOf(await table.view(), wanted),
    history: async () => (await api.history(chosen)).items,
    save: (...edits) => api.save({ ...chosen, edits: { [name]: edits } }),
    add: (...rows) => table.save(...adding(...rows)),
    change: async (wanted, cells) => table.save(changing(await table.row(wanted), cells)),
    remove: async (wanted) => table.save(removing(await table.row(wanted))),
  };
  return table;
}

/**
 * A tab of the employee page. Edits go by sheet: a list of edits, or for a form just the cells to
 * type, which are then typed over the row as it is now.
 */
export function tabOf(caller, input) {
  const api = appRouter.createCaller(caller).staff;
  const tab = {
    view: async () => Object.fromEntries((await api.tab(input)).map((one) => [one.name, one])),
    rows: async (sheet: string) => (await tab.view())[sheet].rows.map(({ cells }) => cells),
    row: async (sheet: string, wanted = {}) => rowOf((await tab.view())[sheet], wanted),
    history: async () => (await api.history(input)).items,
    async edits(given) {
      const sheets = Object.values(given).every(Array.isArray) ? {} : await tab.view();
      return Object.fromEntries(
        Object.entries(given).map(([name, edit]) => [
          name,
          Array.isArray(edit) ? edit : [changing(rowOf(sheets[name]), edit)],
        ]),
      );
    },
    /** The rows that each sheet would show. */
    async preview(given) {
      const sheets = await api.previewTab({ ...input, edits: await tab.edits(given) });
      return Object.fromEntries(
        Object.entries(sheets).map(([name, rows]) => [name, Object.values(rows)]),
      );
    },
    save: async (given) => api.saveTab({ ...input, edits: await tab.edits(given) }),
  };
  return tab;
}
