import { css } from './css.js';

export const CHARTS = css`
  .gauge {
    flex: none;
    text-align: center;
    color: var(--muted);
    font-size: 0.87rem;
  }
  .gauge svg {
    display: block;
    width: 7.5rem;
    margin: 0 auto 0.2rem;
  }
  .gauge circle {
    fill: none;
    stroke: var(--line);
    stroke-width: 9;
  }
  .gauge .arc {
    stroke: var(--tone);
  }
  .gauge text {
    fill: var(--muted);
    font-size: 12px;
    text-anchor: middle;
  }
  .gauge .score {
    fill: var(--ink);
    font-size: 36px;
    font-weight: 700;
  }
  .charts {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(17rem, 100%), 1fr));
    gap: 0.7rem;
    margin-top: 0.7rem;
  }
  .charts h2 {
    margin-bottom: 0.5rem;
    font-size: 0.95rem;
  }
  .charts summary {
    color: var(--muted);
    font-size: 0.87rem;
  }
  .bars {
    margin: 0;
    padding: 0;
    font-size: 0.87rem;
  }
  .bars li {
    display: grid;
    grid-template-columns: 7rem 1fr 2rem;
    align-items: center;
    gap: 0.5rem;
    padding: 0.1rem 0;
  }
  .bars span::first-letter {
    text-transform: uppercase;
  }
  .bars svg {
    width: 100%;
    height: 7px;
    border-radius: 4px;
    fill: var(--tone);
  }
  .bars .track {
    fill: var(--wash);
  }
  .bars .pale {
    opacity: 0.3;
  }
  .bars .value {
    text-align: right;
    white-space: nowrap;
    font-variant-numeric: tabular-nums;
  }
  .severities {
    margin-bottom: 0.7rem;
  }
  .severities li {
    grid-template-columns: 4.5rem 1fr 5.2rem;
  }
  .trend {
    display: block;
    width: 100%;
    max-height: 10rem;
    fill: var(--link);
  }
  .trend line {
    stroke: var(--line);
  }
  .trend polyline {
    fill: none;
    stroke: var(--link);
    stroke-width: 2;
    stroke-linejoin: round;
  }
  .trend text {
    fill: var(--muted);
    font-size: 11px;
  }
  .trend .end {
    text-anchor: end;
  }
`;
