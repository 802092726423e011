/// <reference lib="dom" />

/** Makes each link with `data-search` open the table that it points at, and search that table. */
export function linkSearches(): void {
  document.querySelectorAll<HTMLAnchorElement>('a[data-search]').forEach((link) => {
    link.addEventListener('click', () => {
      const section = document.querySelector<HTMLDetailsElement>(link.hash);
      const search = section?.querySelector('input');
      if (!section || !search) return;
      section.open = true;
      search.value = link.dataset.search ?? '';
      search.dispatchEvent(new Event('input'));
    });
  });
}

/** Opens the collapsed sections while the report prints, because nobody can open them on paper. */
export function expandForPrinting(): void {
  let collapsed: HTMLDetailsElement[] = [];
  addEventListener('beforeprint', () => {
    collapsed = Array.from(document.querySelectorAll('details:not([open], .more)'));
    for (const details of collapsed) details.open = true;
  });
  addEventListener('afterprint', () => {
    for (const details of collapsed) details.open = false;
  });
}
