import { css } from '../../report/html/styles/css.js';

export const DASHBOARD = css`
  [hidden] {
    display: none !important;
  }
  .top {
    display: flex;
    justify-content: space-between;
    align-items: baseline;
  }
  .top a {
    text-decoration: none;
  }
  .top b {
    color: var(--ink);
    font-size: 1.1rem;
  }
  main > h1,
  #live > h2 {
    margin: 1.5rem 0 0.7rem;
    font-size: 1.2rem;
    letter-spacing: 0;
  }
  label {
    display: block;
    margin-bottom: 0.2rem;
    font-size: 0.87rem;
    font-weight: 600;
  }
  form input,
  select,
  textarea,
  .actions button {
    padding: 0.45rem 0.75rem;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--page);
    color: inherit;
    font: inherit;
  }
  form input,
  select,
  textarea {
    width: 100%;
    min-height: 2.5rem;
    font-size: 16px;
  }
  textarea {
    resize: vertical;
  }
  [aria-invalid='true'] {
    border-color: var(--error);
  }
  .actions,
  .chips {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4rem 0.6rem;
    margin-top: 0.6rem;
  }
  .actions .primary {
    border-color: var(--link);
    background: var(--link);
    color: var(--card);
    font-weight: 600;
  }
  .chip,
  .status {
    padding: 0.1rem 0.6rem;
    border-radius: 1rem;
    font-size: 0.82rem;
    white-space: nowrap;
  }
  .chip {
    border: 1px solid var(--line);
    color: var(--muted);
    text-decoration: none;
  }
  .chip[aria-current='true'] {
    border-color: var(--link);
    color: var(--link);
  }
  .status {
    background: color-mix(in srgb, var(--tone) 14%, transparent);
    color: var(--tone);
  }
  .fault {
    color: var(--error);
    font-size: 0.87rem;
  }
  .monitors,
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(20rem, 100%), 1fr));
    gap: 0.7rem 1rem;
  }
  .monitors {
    margin-top: 0.7rem;
    gap: 0.7rem;
  }
  .monitor .actions {
    font-size: 0.87rem;
  }
  .monitor {
    display: flex;
    flex-direction: column;
    gap: 0.3rem;
  }
  .monitor .summary {
    display: flex;
    justify-content: space-between;
    gap: 1rem;
  }
  .monitor h3 a {
    color: inherit;
  }
  .monitor .gauge {
    width: 6.5rem;
    font-size: 0.8rem;
  }
  .monitor .gauge svg {
    width: 5rem;
  }
  .monitor .times {
    margin-top: auto;
  }
  .no-score {
    flex: none;
    color: var(--muted);
  }
  th,
  td {
    overflow-wrap: normal;
  }
  td .fault {
    overflow-wrap: anywhere;
  }
  td:first-child {
    min-width: 6.3rem;
  }
  .spark {
    display: block;
    width: 100%;
    height: 2.2rem;
    margin: 0.3rem 0;
  }
  .spark polyline {
    fill: none;
    stroke: var(--link);
    stroke-width: 2;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }
  .result {
    margin-top: 0.6rem;
    padding-top: 0.6rem;
    border-top: 1px solid var(--line);
  }
  .result ul {
    margin: 0.5rem 0 0;
    padding: 0;
  }
  .result li {
    display: grid;
    grid-template-columns: 5.2rem minmax(0, 1fr);
    align-items: baseline;
    justify-items: start;
    gap: 0.5rem;
    padding: 0.3rem 0;
  }
  .result li > div {
    width: 100%;
  }
  .login {
    max-width: 24rem;
  }
`;
