/// <reference lib="dom" />

/**
 * Runs in the page. Returns the DOM, including open shadow trees, as HTML that gives the same facts
 * when it is parsed.
 */
export function serialize(): { html: string; href: string } {
  // A script can add nodes to the head that would end the head early when this HTML is parsed.
  for (const child of [...(document.head?.childNodes ?? [])]) {
    if (!/^(?:title|meta|link|base|script|style|noscript|template)$/i.test(child.nodeName))
      child.remove();
  }
  const shadowRoots: ShadowRoot[] = [];
  const gather = (tree: Document | ShadowRoot): void => {
    for (const { shadowRoot } of tree.querySelectorAll('*')) {
      if (!shadowRoot) continue;
      shadowRoots.push(shadowRoot);
      gather(shadowRoot);
    }
  };
  gather(document);
  const root = document.documentElement;
  const start = (root.cloneNode() as Element).outerHTML.replace(/<\/html>$/, '');
  const inner = shadowRoots.length > 0 ? root.getHTML({ shadowRoots }) : root.innerHTML;
  return { html: start + inner, href: location.href };
}
