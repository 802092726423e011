/** Returns one glob for these paths, built from the segments they share, such as `/blog/**`. */
export function routePattern(paths: string[]): string {
  const [first = '/'] = paths;
  if (paths.length === 1) return first;
  const routes = paths.map((path) => (path.split('?', 1)[0] ?? '').split('/').filter(Boolean));
  const shared = (index: number): string | undefined => {
    const segment = routes[0]?.[index];
    return routes.every((route) => route[index] === segment) ? segment : undefined;
  };
  const kept: string[] = [];
  // A segment that varies, such as a language code, becomes `*` if a shared segment follows it.
  while (shared(kept.length) ?? shared(kept.length + 1)) kept.push(shared(kept.length) ?? '*');
  return `/${[...kept, '**'].join('/')}`;
}
