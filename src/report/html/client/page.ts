/// <reference lib="dom" />

/** A link with `data-search` opens the table that it points at, and searches it. */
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

/** Paper cannot be unfolded, so the sections are, for as long as the printing takes. */
export function unfoldToPrint(): void {
  let folded: HTMLDetailsElement[] = [];
  addEventListener('beforeprint', () => {
    folded = Array.from(document.querySelectorAll('details:not([open], .more)'));
    for (const details of folded) details.open = true;
  });
  addEventListener('afterprint', () => {
    for (const details of folded) details.open = false;
  });
}
