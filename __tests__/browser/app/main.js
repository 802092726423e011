// A shop that creates all its pages, links and tags in the browser, from data that it fetches.
/* global document */

import { h, render } from 'preact';
import { ErrorBoundary, lazy, LocationProvider, Route, Router } from 'preact-iso';
import { useEffect, useState } from 'preact/hooks';
import { Page } from './page.js';

const Plant = lazy(() => import('./plant.js'));
const link = (href, text) => h('li', null, h('a', { href }, text));

function Plants() {
  const [names, setNames] = useState();
  useEffect(
    () => void fetch('/plants.json').then(async (answer) => setNames(await answer.json())),
    [],
  );
  if (!names) return h('p', null, 'Loading…');
  return h(
    Page,
    { name: 'All plants' },
    h(
      'ul',
      null,
      names.map((name) => link(`/plants/${name}`, name)),
    ),
  );
}

render(
  h(
    LocationProvider,
    null,
    h('nav', null, h('ul', null, link('/', 'Home'), link('/plants', 'Plants'))),
    h(
      ErrorBoundary,
      null,
      h(
        Router,
        null,
        h(Route, { path: '/', component: () => h(Page, { name: 'The nursery' }) }),
        h(Route, { path: '/plants', component: Plants }),
        h(Route, { path: '/plants/:name/:part?', component: Plant }),
      ),
    ),
  ),
  document.getElementById('root'),
);
