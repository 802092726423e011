import { css } from './css.js';

export const TABLES = css`
  input,
  button {
    color: inherit;
    font: inherit;
  }
  input,
  .pager button {
    padding: 0.35rem 0.75rem;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--page);
  }
  input {
    width: min(22rem, 100%);
  }
  .scroll {
    margin: 0.6rem 0;
    overflow-x: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: 0.9rem;
  }
  th,
  td {
    padding: 0.4rem 0.6rem;
    border-bottom: 1px solid var(--line);
    text-align: left;
    vertical-align: baseline;
  }
  th button {
    padding: 0;
    border: 0;
    background: none;
    color: var(--muted);
    white-space: nowrap;
  }
  th button::after {
    content: ' ↕' / '';
    opacity: 0.5;
  }
  [aria-sort] button {
    color: var(--ink);
  }
  [aria-sort='ascending'] button::after {
    content: ' ↑' / '';
    opacity: 1;
  }
  [aria-sort='descending'] button::after {
    content: ' ↓' / '';
    opacity: 1;
  }
  td.path {
    font: 0.82rem var(--mono);
  }
  td.path,
  td.text,
  td.prose {
    min-width: 11rem;
  }
  .word,
  .number {
    white-space: nowrap;
  }
  .number {
    text-align: right;
    font-variant-numeric: tabular-nums;
  }
  .pager {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    font-size: 0.87rem;
  }
  .pager span {
    margin-right: auto;
    color: var(--muted);
  }
  [aria-disabled='true'] {
    opacity: 0.45;
    cursor: default;
  }
`;
