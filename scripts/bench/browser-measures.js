import { against, audit, programOf, reportOf, timed } from './run.js';
import { manualServer } from './servers.js';
import { FAULTS, vitalsSite } from './vitals-site.js';

const COMPARISONS = 20;
const LIGHTHOUSE_PAGES = 3;

export async function render() {
  const server = await manualServer();
  try {
    const ours = await audit(`${server.url}tutorial/`, 'render', '--render');
    const { pages, findings } = reportOf('render');
    if (findings.some(({ rule }) => rule === 'render-failed'))
      throw new Error('A page was not rendered.');
    const flags = `--chrome-flags=--headless --disable-gpu --disable-background-networking${process.getuid?.() === 0 ? ' --no-sandbox' : ''}`;
    const lighthouse = [
      programOf('lighthouse@12.8.2'),
      '--only-categories=seo',
      '--output=json',
      '--quiet',
      '--no-enable-error-reporting',
      flags,
    ];
    let peerSeconds = 0;
    for (const { path } of pages.slice(-LIGHTHOUSE_PAGES))
      peerSeconds += (await timed([...lighthouse, server.url + path.slice(1)], { exits: [0] }))
        .seconds;
    const [each, peerEach] = [ours.seconds / pages.length, peerSeconds / LIGHTHOUSE_PAGES];
    return [
      `crawlgate: ${each.toFixed(2)} s a page over ${pages.length}; Lighthouse, SEO only: ${peerEach.toFixed(2)} s a page over ${LIGHTHOUSE_PAGES} of them`,
      against('time ratio', each / peerEach, 0.1),
    ];
  } finally {
    server.stop();
  }
}

async function regressionsOf(fault, baseline) {
  const site = await vitalsSite(fault);
  await audit(site.url, 'vitals', '--vitals', '--baseline', baseline).finally(site.stop);
  const { pages, findings } = reportOf('vitals');
  if (!pages[0].vitals?.before) throw new Error('Both sides should have been measured.');
  return findings.filter(({ rule }) => rule === 'vitals-regressed');
}

export async function vitals() {
  const production = await vitalsSite();
  const lines = [];
  try {
    await audit(production.url, 'stored', '--vitals');
    let alarms = 0;
    // Alternate between the live site and its stored snapshot as the baseline.
    for (let round = 0; round < COMPARISONS; round++)
      alarms += Math.sign((await regressionsOf({}, round % 2 ? 'stored' : production.url)).length);
    lines.push(against(`false alarms in ${COMPARISONS} comparisons`, alarms, 0));
    for (const [name, fault] of Object.entries(FAULTS)) {
      const found = await regressionsOf(fault, production.url);
      const caught = found.some(({ subject }) => subject === fault.metric);
      lines.push(
        `${name}: ${caught ? 'caught' : 'MISSED'} (${found.map(({ message }) => message).join('; ')})`,
      );
    }
  } finally {
    production.stop();
  }
  return lines;
}
