export type Cell = string | number | null;

/** Each distinct value is stored once. A row contains the indexes of its cells in `values`. */
export interface TableData {
  values: Cell[];
  rows: number[][];
}

export interface Order {
  column: number;
  direction: 1 | -1;
}

/**
 * Returns the rows that contain every word of the search, sorted by `order`. Empty cells go last in
 * both directions.
 */
export function selectRows({ values, rows }: TableData, search: string, order?: Order): number[][] {
  let selected = rows;
  for (const word of search.toLowerCase().split(/\s+/).filter(Boolean)) {
    const matches = values.map((value) =>
      String(value ?? '')
        .toLowerCase()
        .includes(word),
    );
    selected = selected.filter((row) => row.some((index) => matches[index]));
  }
  if (!order) return selected;

  const collator = new Intl.Collator(undefined, { numeric: true });
  const cellOf = (row: number[]): Cell => values[row[order.column] ?? -1] ?? null;
  return [...selected].sort((first, second) => {
    const [a, b] = [cellOf(first), cellOf(second)];
    if (a === b) return 0;
    if (a === null || b === null) return a === null ? 1 : -1;
    const numeric = typeof a === 'number' && typeof b === 'number';
    return order.direction * (numeric ? a - b : collator.compare(String(a), String(b)));
  });
}
