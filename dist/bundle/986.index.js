export const id = 986;
export const ids = [986];
export const modules = {

/***/ 80986:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseRedirectMap: () => (/* binding */ parseRedirectMap)
/* harmony export */ });
/* harmony import */ var _util_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36920);
/* harmony import */ var _url_list_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81440);


const ADDRESS = String.raw `(?:https?:/)?/\S*?`;
/**
 * Matches the formats used in server configs and in notes: `/old /new 301`,
 * `Redirect 301 /old /new`, `/old /new;` and `/old -> /new`.
 */
const SPACED_PAIR = new RegExp(String.raw `^ *(?:Redirect(?:Permanent)? +(?:\w+ +)?)?(${ADDRESS})(?<![,;]) +(?:[-=]?>\s*|→\s*)?(${ADDRESS})(?: +(\d{3})!?)?;? *$`, 'gim');
const WILDCARD = /\*|\/:[a-z]|\$\d/i;
const DELIMITED_PAIR = /\/[^\s,;]*"?([,;\t]) *"?(?:https?:\/)?\//;
const TARGET_COLUMN = /expected|target|destination|^(?:new|to|redirect(?:s?[ _]to)?)(?:[ _]\w+)?$/i;
const SOURCE_COLUMN = /^(?:old|from|source)(?:[ _]\w+)?$/i;
/** Parses a URL list. An optional second column holds the expected redirect targets. */
function parseRedirectMap(text, name) {
    const table = (0,_url_list_js__WEBPACK_IMPORTED_MODULE_0__.readTable)(normaliseRows(text), name);
    const [from, to] = columnsOf(table);
    const rows = new Map();
    for (const row of table.rows) {
        const source = (0,_url_list_js__WEBPACK_IMPORTED_MODULE_0__.addressIn)(row, from, name);
        if (!source)
            continue;
        const target = to < 0 ? undefined : (0,_url_list_js__WEBPACK_IMPORTED_MODULE_0__.addressIn)(row, to, name);
        if (WILDCARD.test(source) || WILDCARD.test(target ?? ''))
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .AuditError */ .M(`${name}, line ${row.line}: ${source} is a pattern; list real URLs that it should match.`);
        const earlier = rows.get(source);
        if (earlier?.to && target && earlier.to !== target)
            throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .AuditError */ .M(`${name}, lines ${earlier.line} and ${row.line}: ${source} is given two targets.`);
        rows.set(source, { from: source, to: target ?? earlier?.to, line: row.line });
    }
    if (rows.size === 0)
        throw new _util_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .AuditError */ .M(`${name} contains no URL.`);
    return Array.from(rows.values(), ({ line, ...row }) => row);
}
/**
 * Rewrites space-separated pairs with a tab, and adds the delimiter to rows that have no target.
 * Without it, the whole file would be read as a plain list.
 */
function normaliseRows(written) {
    const text = written
        .replace(/\r\n?/g, '\n')
        .replace(SPACED_PAIR, (_, from, to, status = '301') => 
    // Drop rewrites and error pages, because they are not redirects.
    String(status).startsWith('3') ? `${from}\t${to}` : '');
    const delimiter = DELIMITED_PAIR.exec(text)?.[1];
    if (!delimiter)
        return text;
    return text.replace(/^.*\/.*$/gm, (line) => (line.includes(delimiter) ? line : line + delimiter));
}
/** The indexes of the source and target columns. The target is -1 in a plain list. */
function columnsOf({ header, rows, column }) {
    const holdsAddresses = (index) => rows.some(({ cells }) => (0,_url_list_js__WEBPACK_IMPORTED_MODULE_0__/* .toAddress */ .c)(cells[index] ?? ''));
    const named = (pattern, taken = -1) => header.findIndex((cell, index) => index !== taken && pattern.test(cell) && holdsAddresses(index));
    // Without a header, a mistyped first cell must not turn the targets into the sources.
    const leftmost = header.length > 0
        ? column
        : (rows[0]?.cells.findIndex((_, index) => holdsAddresses(index)) ?? 0);
    const from = named(SOURCE_COLUMN) < 0 ? Math.max(0, leftmost) : named(SOURCE_COLUMN);
    const to = named(TARGET_COLUMN, from);
    return [from, to < 0 && holdsAddresses(from + 1) ? from + 1 : to];
}


/***/ })

};
