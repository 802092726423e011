// Detects error pages and maintenance pages by their title or heading.

const ERROR_TITLE =
  /^(?:(?:error|http)[ :]*)?404\b[\s:.!-]*(?:error|(?:page |file )?not found)?[.!]?$|^(?:(?:oops|sorry)\W+)?(?:(?:th(?:e|is|at) )?(?:page|file|post|product|article) )?(?:not found|could not be found|can(?:not|['’]t) be found|does(?: not|n['’]t) exist)\W*$|^(?:seite nicht gefunden|page (?:introuvable|non trouvée)|página no encontrada|pagina non trovata)\W*$/i;
const OUTAGE_TITLE =
  /\b(?:(?:under(?:going)?|down for|closed for|offline for) (?:scheduled )?maintenance|maintenance (?:mode|in progress)|be (?:right )?back (?:soon|shortly)|be right back|(?:service|site|temporarily) unavailable|wartungsmodus|site en maintenance|sitio en mantenimiento)\b|^back soon\W*$/i;

/** The parts of a title, as in "Pricing | Acme". */
export function titleParts(title: string): string[] {
  return title.split(/\s+[-–—|·•»:/]+\s+|\s*\|\s*/).map((part) => part.trim());
}

/** Whether the title or heading says that the page does not exist. */
export function isErrorTitle(title = '', h1 = ''): boolean {
  return [...titleParts(title), h1].some((text) => ERROR_TITLE.test(text));
}

/** Whether the title or heading says that the site is temporarily down. */
export function isOutageTitle(title = '', h1 = ''): boolean {
  return [...titleParts(title), h1].some((text) => OUTAGE_TITLE.test(text));
}
