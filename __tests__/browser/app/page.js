/* global document */

import { h } from 'preact';
import { useEffect } from 'preact/hooks';

export function Page({ name, children }) {
  useEffect(() => {
    document.title = `${name}, grown and sold at Fernhill Nursery`;
    const meta = Object.assign(document.createElement('meta'), { name: 'description' });
    meta.content = `${name}: what it needs, when to sow it, and how long it takes to reach you.`;
    document.head.append(meta);
    return () => meta.remove();
  }, [name]);
  const text = Array.from({ length: 60 }, (_, line) => `Note ${line} on ${name}.`).join(' ');
  return h('main', null, h('h1', null, name), h('p', null, text), children);
}
