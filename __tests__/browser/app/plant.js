import { h } from 'preact';
import { Page } from './page.js';

export default function Plant({ name, part }) {
  const more = !part && h('a', { href: `/plants/${name}/care` }, `Caring for ${name}`);
  return h(Page, { name: part ? `Caring for ${name}` : `About ${name}` }, more);
}
