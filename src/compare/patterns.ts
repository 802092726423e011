/** One glob for these paths, as narrow as their segments allow, such as `/blog/**`. */
export function routePattern(paths: string[]): string {
  const [first = '/'] = paths;
  if (paths.length === 1) return first;
  const routes = paths.map((path) => (path.split('?', 1)[0] ?? '').split('/').filter(Boolean));
  const shared = (index: number): string | undefined => {
    const segment = routes[0]?.[index];
    return routes.every((route) => route[index] === segment) ? segment : undefined;
  };
  const kept: string[] = [];
  // A segment that varies, such as a language, is worth a star if a shared one follows it.
  while (shared(kept.length) ?? shared(kept.length + 1)) kept.push(shared(kept.length) ?? '*');
  return `/${[...kept, '**'].join('/')}`;
}
