/// <reference lib="dom" />

import type { Order, selectRows, TableData } from './select.js';

/** Adds search, sorting and pagination to one table. */
export function mountTable(root: HTMLElement, select: typeof selectRows): void {
  const PAGE_SIZE = 25;
  const data = JSON.parse(root.querySelector('script')?.textContent ?? '') as TableData;
  const search = root.querySelector('input');
  const body = root.querySelector('tbody');
  const status = root.querySelector('[role=status]');
  if (!search || !body || !status) return;
  const heads = Array.from(root.querySelectorAll('th'));
  const steps = Array.from(root.querySelectorAll<HTMLElement>('[data-step]'));
  let rows = data.rows;
  let order: Order | undefined;
  let start = 0;

  const cellOf = (place: number, column: number): HTMLElement => {
    const cell = document.createElement('td');
    const text = String(data.values[place] ?? '–');
    cell.className = heads[column]?.className ?? '';
    (cell.className === 'prose' ? text.split(/`([^`]+)`/) : [text]).forEach((part, index) => {
      if (index % 2 === 0) cell.append(part);
      else cell.appendChild(document.createElement('code')).append(part);
    });
    return cell;
  };
  const startAfter = (step: HTMLElement): number | undefined => {
    const next = start + Number(step.dataset.step) * PAGE_SIZE;
    return next >= 0 && next < rows.length ? next : undefined;
  };
  const show = (): void => {
    const shown = rows.slice(start, start + PAGE_SIZE);
    body.replaceChildren();
    for (const row of shown) body.insertRow().append(...row.map(cellOf));
    const [from, to, all] = [start + 1, start + shown.length, rows.length].map((number) =>
      number.toLocaleString('en-US'),
    );
    status.textContent = rows.length > 0 ? `${from}–${to} of ${all}` : 'Nothing matches';
    for (const step of steps) {
      // The `disabled` attribute would take the focus away from a keyboard user.
      step.setAttribute('aria-disabled', String(startAfter(step) === undefined));
      step.hidden = rows.length <= PAGE_SIZE;
    }
  };
  const refresh = (): void => {
    rows = select(data, search.value, order);
    start = 0;
    show();
  };

  search.addEventListener('input', refresh);
  heads.forEach((head, column) => {
    head.addEventListener('click', () => {
      order = { column, direction: order?.column === column && order.direction === 1 ? -1 : 1 };
      for (const other of heads) other.removeAttribute('aria-sort');
      head.setAttribute('aria-sort', order.direction === 1 ? 'ascending' : 'descending');
      refresh();
    });
  });
  for (const step of steps) {
    step.addEventListener('click', () => {
      start = startAfter(step) ?? start;
      show();
    });
  }
  show();
}
