export const id = 601;
export const ids = [601];
export const modules = {

/***/ 43601:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  analyzeLogs: () => (/* reexport */ analyzeLogs),
  buildSitemap: () => (/* reexport */ buildSitemap),
  checkRedirects: () => (/* reexport */ checkRedirects),
  compareSites: () => (/* reexport */ compareSites),
  logRows: () => (/* reexport */ logRows),
  logSheet: () => (/* reexport */ logSheet),
  redirectRows: () => (/* reexport */ redirectRows),
  redirectSheet: () => (/* reexport */ redirectSheet),
  runRedirects: () => (/* reexport */ runRedirects),
  runSitemap: () => (/* reexport */ runSitemap),
  runVersus: () => (/* reexport */ runVersus),
  versusRows: () => (/* reexport */ versusRows),
  versusSheet: () => (/* reexport */ versusSheet),
  writeSitemap: () => (/* reexport */ writeSitemap)
});

// EXTERNAL MODULE: ./src/config/collections.js
var collections = __webpack_require__(59444);
// EXTERNAL MODULE: ./src/config/errors.js
var config_errors = __webpack_require__(5826);
// EXTERNAL MODULE: ./src/config/hints.js + 1 modules
var hints = __webpack_require__(94314);
// EXTERNAL MODULE: ./src/config/words.js
var words = __webpack_require__(55336);
// EXTERNAL MODULE: ./src/config/options.js
var config_options = __webpack_require__(53311);
;// CONCATENATED MODULE: ./src/tools/options.js


function assertObject(options, usage) {
    if (typeof options !== 'object' || options === null || Array.isArray(options))
        throw new config_errors/* AuditError */.M(`${usage} takes an object of options.`);
}
/** Checks a tool's options as those of an audit are checked, and fills in the defaults. */
function checkOptions(values, config) {
    return (0,config_options/* resolveOptions */.$i)({ from: 'library', values, config: config || false });
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/compare/host-blocks.js
var host_blocks = __webpack_require__(29857);
// EXTERNAL MODULE: ./src/config/text-file.js
var text_file = __webpack_require__(80425);
// EXTERNAL MODULE: ./src/crawl/frontier.js
var frontier = __webpack_require__(289);
// EXTERNAL MODULE: ./src/crawl/site/mapping.js
var site_mapping = __webpack_require__(5898);
// EXTERNAL MODULE: ./src/crawl/sources/directory.js + 1 modules
var directory = __webpack_require__(88064);
// EXTERNAL MODULE: ./src/page/facts.js
var facts = __webpack_require__(99295);
// EXTERNAL MODULE: ./src/rules/model/site.js + 4 modules
var model_site = __webpack_require__(23388);
// EXTERNAL MODULE: ./src/snapshot/codec.js + 2 modules
var codec = __webpack_require__(50722);
;// CONCATENATED MODULE: ./src/tools/logs/against-snapshot.js










/** From a snapshot file, or an audit's output folder. */
async function openSite(place) {
    const isFolder = (await (0,promises_.stat)(place).catch(() => undefined))?.isDirectory();
    const file = isFolder ? (0,external_node_path_.join)(place, codec/* SNAPSHOT_FILE */.QX) : place;
    const snapshot = (0,codec/* decodeSnapshot */.pH)(await (0,text_file/* readBytes */.io)(file, 'the snapshot'), file);
    return new model_site/* Site */._((0,host_blocks/* withoutPreviewBlocks */.P)(snapshot, undefined, false).current);
}
/** Paths are as the log has them, with the site's base path. */
function againstSnapshot(site, urls) {
    const root = site.root ?? new URL(directory/* DIRECTORY_ROOT */.v);
    const mapping = new site_mapping/* SiteMapping */.Q(root, root);
    const crawled = new Map();
    for (const [written, { requests }] of urls) {
        const url = URL.parse(root.origin + written);
        const path = url ? mapping.locate(url).target : '';
        if ((0,facts/* isOnSite */.p)(path))
            crawled.set(path, (crawled.get(path) ?? 0) + requests);
    }
    const isLinked = (path) => {
        const page = site.page(path);
        return (path === '/' ||
            site.graph.isLinked(path) ||
            (page !== undefined && site.graph.inlinks(page) > 0));
    };
    const isPage = (path) => !frontier/* FILE_PATH */.Nd.test(path) && !/^image|css|script/.test(site.page(path)?.resource.type ?? '');
    return {
        unvisited: site.pages
            .filter(({ indexable, path }) => indexable && !crawled.has(path))
            .map(({ path }) => site.hostPath(path))
            .sort(),
        unlinked: [...crawled]
            .filter(([path]) => isPage(path) && !isLinked(path))
            .map(([path, requests]) => ({ path: site.hostPath(path), requests })),
    };
}

// EXTERNAL MODULE: ./src/page/strings.js
var strings = __webpack_require__(67294);
;// CONCATENATED MODULE: ./src/tools/logs/bots.js

const BOTS = [
    ...['Googlebot', 'Bingbot', 'Applebot'],
    ...['GPTBot', 'OAI-SearchBot', 'ChatGPT-User', 'ClaudeBot', 'Claude-SearchBot', 'Claude-User'],
    ...['PerplexityBot', 'Perplexity-User', 'Meta-ExternalAgent', 'Meta-ExternalFetcher'],
    ...['Amazonbot', 'Amzn-SearchBot', 'CCBot', 'Bytespider', 'DuckAssistBot'],
];
/** Every bot's name holds one of these, and they are found several times faster than the names. */
const BOT_HINT = /bot|use|spi|a-e/gi;
const MAX_REMEMBERED_LENGTH = 500;
/** Tells which of these bots a user agent names, if any. */
function botMatcher(names) {
    // Other fetchers describe themselves as "like Googlebot".
    const pattern = new RegExp(`(?<!like )\\b(?:${names.join('|')})\\b`, 'i');
    // By length, since comparing a long text costs far less than hashing it.
    const recent = [];
    return (agent) => {
        const known = recent[agent.length];
        if (known?.agent === agent)
            return known.bot;
        const found = pattern.exec(agent)?.[0].toLowerCase();
        const bot = found && names.find((name) => name.toLowerCase() === found);
        if (bot && agent.length < MAX_REMEMBERED_LENGTH)
            recent[agent.length] = { agent: (0,strings/* detach */.Yo)(agent), bot };
        return bot;
    };
}

;// CONCATENATED MODULE: ./src/tools/logs/entry.js
const EXPECTED_FORMAT = 'the combined format, which ends in the user agent, as in 203.0.113.7 - - [31/Jan/2030:12:00:00 +0000] "GET /page HTTP/1.1" 200 512 "-" "Googlebot/2.1", or a JSON object with a path, a status and a user agent on each line';
const QUOTED = String.raw `[^"\\]*(?:\\.[^"\\]*)*`;
/** What comes before the time, such as a virtual host or forwarded addresses, is passed over. */
const COMBINED = new RegExp(String.raw ` \[(\d[^\]]{8,35})\] "(${QUOTED})" (\d{3}) \S+ "${QUOTED}" "(${QUOTED})"`);
/** The names that nginx, Apache, Caddy, Traefik, Cloudflare, Vercel and the clouds give each field. */
const NAMES = {
    agent: [
        'httpuseragent',
        'useragent',
        'clientrequestuseragent',
        'requestuseragent',
        'csuseragent',
        'agent',
        'ua',
    ],
    status: [
        'status',
        'statuscode',
        'edgeresponsestatus',
        'downstreamstatus',
        'responsestatus',
        'scstatus',
    ],
    request: [
        'requesturi',
        'clientrequesturi',
        'requesturl',
        'requestpath',
        'request',
        'url',
        'uri',
        'path',
        'csuristem',
    ],
    time: [
        'timeiso8601',
        'timestamp',
        'time',
        'timelocal',
        'ts',
        'edgestarttimestamp',
        'startutc',
        'date',
    ],
};
const PLAIN_REQUEST = /^[A-Z]+ (\/[!-[\]-~]*) HTTP/;
const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';
/** Undefined for a line in no known format. */
function parseLine(line) {
    if (line.includes('{') && /^(?:\xef\xbb\xbf)?\s*\{/.test(line))
        return parseJson(line);
    const match = COMBINED.exec(line);
    return match
        ? { time: match[1], request: match[2] ?? '', status: Number(match[3]), agent: match[4] ?? '' }
        : undefined;
}
function parseJson(line) {
    const fields = new Map();
    const gather = (object, depth) => {
        for (const [key, held] of Object.entries(object)) {
            const value = Array.isArray(held) ? held[0] : held;
            const name = key.toLowerCase().replace(/[^a-z\d]/g, '');
            if (typeof value === 'string' || typeof value === 'number')
                fields.set(name, fields.get(name) ?? value);
            else if (typeof value === 'object' && value !== null && depth < 3)
                gather(value, depth + 1);
        }
    };
    try {
        gather(JSON.parse(Buffer.from(line.slice(line.indexOf('{')), 'latin1').toString()), 0);
    }
    catch {
        return undefined;
    }
    const [agent, status, request, time] = ['agent', 'status', 'request', 'time'].map((field) => fields.get(NAMES[field].find((name) => fields.has(name)) ?? ''));
    // Docker wraps each line that a server prints.
    const wrapped = fields.get('log');
    if (status === undefined && typeof wrapped === 'string')
        return parseLine(bytesOf(wrapped));
    if (typeof request !== 'string' || !/^\d{3}$/.test(String(status)))
        return undefined;
    return { agent: String(agent ?? ''), status: Number(status), request: bytesOf(request), time };
}
function bytesOf(text) {
    return Buffer.from(text).toString('latin1');
}
/** The path and query, percent-encoded. Undefined where the request names none. */
function pathOf({ request }) {
    const plain = PLAIN_REQUEST.exec(request)?.[1];
    if (plain)
        return plain;
    const target = /^(?:[A-Z]+ +)?(?:https?:\/\/[^/\s]*(?=\/))?(\/.*?)(?: HTTP\/[\d.]+)?$/s.exec(request)?.[1];
    if (!target)
        return undefined;
    // Servers write a byte outside ASCII as \xNN, and a line's own bytes are a character each.
    return target
        .replace(/\\x([\da-f]{2})/gi, (_, hex) => `%${hex.toUpperCase()}`)
        .replace(/[^!-~]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
}
/** As 2030-01-31, in the log's own time zone, or for a Unix time in UTC. */
function dayOf({ time }) {
    const text = String(time);
    if (text[2] === '/') {
        const month = MONTHS.indexOf(text.slice(3, 6)) / 3 + 1;
        const day = `${text.slice(7, 11)}-${String(month).padStart(2, '0')}-${text.slice(0, 2)}`;
        return Number.isInteger(month) ? day : undefined;
    }
    if (/^\d{4}-\d\d-\d\d/.test(text))
        return text.slice(0, 10);
    // Seconds, milliseconds or nanoseconds: the first ten digits are the seconds.
    const seconds = /^\d{10}/.exec(text)?.[0];
    return seconds && new Date(Number(seconds) * 1000).toISOString().slice(0, 10);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/config/file-fault.js
var file_fault = __webpack_require__(94090);
;// CONCATENATED MODULE: ./src/tools/logs/lines.js






const CHUNK = 1024 * 1024;
/** Small enough to stay in the engine's young heap. */
const TEXT_BYTES = 64 * 1024;
/** A longer line is no log entry, and is not kept waiting for its end. */
const MAX_LINE = 256 * 1024;
const SNIFFED = 512;
const OTHER_PACKINGS = [
    ['zip', /^PK\p{Cc}{2}/u],
    ['bzip2', /^BZh\d1AY/],
    ['xz', /^\xfd7zXZ/],
    ['zstd', /^\(\xb5\/\xfd/],
];
/** The stream again, and its start, which a pipe may deliver a byte at a time. */
async function peek(chunks) {
    const rest = chunks[Symbol.asyncIterator]();
    let start = Buffer.alloc(0);
    for (let next; start.length < SNIFFED && !(next = await rest.next()).done;)
        start = Buffer.concat([start, Buffer.from(next.value)]);
    async function* all() {
        yield start;
        for await (const chunk of { [Symbol.asyncIterator]: () => rest })
            yield typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
    }
    return [start, all()];
}
/** UTF-8 bytes, whatever the log's packing and encoding. */
async function* unpacked(source, name) {
    let [start, chunks] = await peek(source);
    if (start[0] === 0x1f && start[1] === 0x8b)
        [start, chunks] = await peek((0,external_node_stream_.pipeline)(external_node_stream_.Readable.from(chunks), (0,external_node_zlib_.createGunzip)({ chunkSize: CHUNK }), () => undefined));
    const [packing] = OTHER_PACKINGS.find(([, magic]) => magic.test(start.toString('latin1', 0, 10))) ?? [];
    if (packing)
        throw new config_errors/* AuditError */.M(`${name} is packed with ${packing}; unpack it, or pipe it in.`);
    const encoding = (0,text_file/* encodingOf */.P$)(start);
    const decoder = encoding.startsWith('UTF-16') && new TextDecoder(encoding);
    for await (const chunk of chunks)
        yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
}
/**
 * Hands over runs of whole lines, with a character for each byte. Returns a note if the log
 * broke off. `file` is a path, or a stream.
 */
async function readLines(file, take) {
    const name = typeof file === 'string' ? file : 'the input';
    let rest = '';
    try {
        const source = typeof file === 'string' ? (0,external_node_fs_.createReadStream)(file, { highWaterMark: CHUNK }) : file;
        for await (const chunk of unpacked(source, name)) {
            for (let at = 0; at < chunk.length; at += TEXT_BYTES) {
                const read = chunk.toString('latin1', at, at + TEXT_BYTES);
                const text = read.includes('\r') ? read.replaceAll('\r', '\n') : read;
                const [first, last] = [text.indexOf('\n') + 1, text.lastIndexOf('\n') + 1];
                if (first > 0) {
                    // Apart from the rest, which would be copied if it were joined to anything.
                    take(rest.length > MAX_LINE ? '?\n' : rest + text.slice(0, first));
                    take(text.slice(first, last));
                    rest = '';
                }
                if (rest.length <= MAX_LINE)
                    rest += text.slice(last);
            }
        }
    }
    catch (error) {
        if (error instanceof config_errors/* AuditError */.M)
            throw error;
        const isGzipFault = error instanceof Error && 'code' in error && String(error.code).startsWith('Z_');
        if (isGzipFault)
            return `The gzip data of ${name} is corrupt or cut short, so only its start was read.`;
        throw new config_errors/* AuditError */.M(`Cannot read the log ${name}: ${(0,file_fault/* fileFault */.b)(error)}.`, { cause: error });
    }
    take(rest.length > MAX_LINE ? '?\n' : `${rest}\n`);
    return undefined;
}

;// CONCATENATED MODULE: ./src/tools/logs/scanner.js


const [SPACE, CLOSING_BRACKET, BACKSLASH] = [32, 93, 92];
/**
 * Counts a log's lines, and hands over the entries that may be a bot's. A plain combined line is
 * told by its six quotation marks alone, with nothing cut out of it; any other is parsed in full.
 */
class Scanner {
    lines = 0;
    skipped = 0;
    #take;
    constructor(take) {
        this.#take = take;
    }
    /** `text` is whole lines, each ended by a line feed. */
    scan(text) {
        const seek = (from) => {
            const at = text.indexOf('"', from);
            return at < 0 ? text.length : at;
        };
        let request = -1;
        let hint = -1;
        for (let start = 0, end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) {
            if (request < start)
                request = seek(start);
            if (request > end ||
                text.charCodeAt(request - 2) !== CLOSING_BRACKET ||
                text[start] === '{') {
                this.#parse(text.slice(start, end));
                continue;
            }
            const requestEnd = seek(request + 1);
            const referrer = seek(requestEnd + 1);
            const agent = seek(referrer + 1) + 2;
            const agentEnd = seek(agent + 1);
            const status = statusAt(text, requestEnd + 1);
            const isPlain = agentEnd < end &&
                status > 0 &&
                text[agent] === '"' &&
                text.charCodeAt(requestEnd - 1) !== BACKSLASH &&
                text.charCodeAt(agent - 3) !== BACKSLASH &&
                text.charCodeAt(agentEnd - 1) !== BACKSLASH;
            if (!isPlain) {
                this.#parse(text.slice(start, end));
                continue;
            }
            this.lines++;
            if (hint < agent) {
                BOT_HINT.lastIndex = agent;
                hint = BOT_HINT.test(text) ? BOT_HINT.lastIndex : text.length;
            }
            if (hint > agentEnd)
                continue;
            this.#take({
                time: text.slice(text.lastIndexOf('[', request) + 1, request - 2),
                request: text.slice(request + 1, requestEnd),
                status,
                agent: text.slice(agent + 1, agentEnd),
            });
        }
    }
    #parse(line) {
        if (!/[^\s\xef\xbb\xbf]/.test(line))
            return;
        this.lines++;
        const entry = parseLine(line);
        if (entry)
            this.#take(entry);
        else
            this.skipped++;
    }
}
/** The three digits between two spaces here, or 0. */
function statusAt(text, at) {
    if (text.charCodeAt(at) !== SPACE || text.charCodeAt(at + 4) !== SPACE)
        return 0;
    let status = 0;
    for (let index = at + 1; index < at + 4; index++) {
        const digit = text.charCodeAt(index) - 48;
        if (digit < 0 || digit > 9)
            return 0;
        status = status * 10 + digit;
    }
    return status;
}

;// CONCATENATED MODULE: ./src/tools/logs/tally.js

/** Bounds the memory, at about 200 bytes a URL. */
const MAX_URLS = 400_000;
const MAX_PATH = 300;
const IPV4 = String.raw `(?:\d{1,3}\.){3}\d{1,3}`;
const IPV6 = String.raw `(?:[\da-f]{0,4}(?::|%3a)){2,7}[\da-f]{1,4}`;
/** An address is personal data, and some sites put the visitor's into URLs. */
const ADDRESS = new RegExp(String.raw `(?<=[=/,]|%2f)(?<![?&]v(?:er|ersion)?=)(?:${IPV4}|(?!\d\d?(?:(?::|%3a)\d\d){2}(?![\da-f:%]))${IPV6})(?![\w.])`, 'gi');
function add(counts, key) {
    counts.set(key, (counts.get(key) ?? 0) + 1);
}
/** Counts bots' requests as they stream by. */
class Tally {
    urls = new Map();
    days = new Map();
    /** By bot, then by status. */
    statuses = new Map();
    /** Requests for URLs that came after the limit was reached. */
    overflow = 0;
    #dayByStart = new Map();
    count(bot, entry) {
        const { status } = entry;
        let statuses = this.statuses.get(bot);
        if (!statuses)
            this.statuses.set(bot, (statuses = new Map()));
        add(statuses, status);
        // The same start means the same day, which is then worked out once.
        const { time } = entry;
        const key = typeof time === 'string' ? time.slice(0, 11) : undefined;
        let day = key === undefined ? undefined : this.#dayByStart.get(key);
        if (!day) {
            day = dayOf(entry);
            if (day && Number.isNaN(Date.parse(day)))
                day = undefined;
            if (day && key && Number.isNaN(Number(key)))
                this.#dayByStart.set(key, day);
        }
        if (day)
            add(this.days, day);
        const url = this.#urlOf(pathOf(entry));
        if (!url)
            return;
        url.requests++;
        if (status >= 300 && status !== 304)
            url.unsuccessful++;
        if (status === 404)
            url.notFound++;
        if (status >= 500)
            url.serverErrors++;
    }
    #urlOf(written) {
        if (written === undefined)
            return undefined;
        let url = this.urls.get(written);
        if (url)
            return url;
        const whole = /\d\.\d|:|%3a/i.test(written) ? written.replace(ADDRESS, '[address]') : written;
        const path = whole.length > MAX_PATH ? `${whole.slice(0, MAX_PATH)}…` : whole;
        if (path !== written)
            url = this.urls.get(path);
        if (url)
            return url;
        if (this.urls.size >= MAX_URLS)
            return void this.overflow++;
        // A copy, since a slice would keep its whole chunk of the log alive.
        this.urls.set(Buffer.from(path).toString(), (url = { requests: 0, unsuccessful: 0, notFound: 0, serverErrors: 0 }));
        return url;
    }
}

// EXTERNAL MODULE: ./src/snapshot/scope.js
var scope = __webpack_require__(67379);
;// CONCATENATED MODULE: ./src/tools/logs/waste.js


const MAX_TRIES = 5;
/** The first that matches names the URL. */
const LOW_VALUE = {
    'session ids': /[?&;](?:sid|sessid|session_?id|phpsessid|jsessionid|aspsessionid\w*|cfid)=/i,
    search: /\/search(?:[/?]|\.\w+|$)|[?&](?:q|s|query|search|keywords?)=/i,
    facets: /[?&](?:sort|sort_?by|order|order_?by|dir|filters?|facets?|colou?r|size|price|brand|view|per_page|limit)(?:[_.[%][^=&]*)?=/i,
    'tracking parameters': /[?&](?:utm_\w+|gclid|fbclid|msclkid)=/i,
    tags: /\/tags?\/./i,
    feeds: /\/(?:feed|rss|atom)(?:\/|\.xml)?(?:\?|$)|\.(?:rss|atom)$/i,
};
/** Gives the reason for which a URL's requests were wasted, and how many were. */
function wasteJudge(patterns) {
    const own = Object.entries(patterns).flatMap(([name, globs]) => {
        if (globs !== false)
            return [[name, (0,scope/* pathMatcher */.kZ)([globs].flat())]];
        if (Object.hasOwn(LOW_VALUE, name))
            return [];
        throw new config_errors/* AuditError */.M(`There is no pattern "${name}" to turn off; there are ${Object.keys(LOW_VALUE).join(', ')}.`);
    });
    const usual = Object.entries(LOW_VALUE)
        .filter(([name]) => !Object.hasOwn(patterns, name))
        .map(([name, pattern]) => [name, (path) => pattern.test(path)]);
    const tests = [...own, ...usual];
    return (path, { requests, unsuccessful }) => {
        // A busy page's odd errors are no waste. Nor is robots.txt, which bots must ask for.
        if (unsuccessful > MAX_TRIES && unsuccessful > requests / 2 && path !== '/robots.txt')
            return { reason: 'no success', requests: unsuccessful };
        const reason = tests.find(([, matches]) => matches(path))?.[0];
        return reason === undefined ? undefined : { reason, requests };
    };
}

;// CONCATENATED MODULE: ./src/tools/logs/analyze.js












const TOP = 50;
const MAX_LISTED = 10_000;
const DAY_MS = 86_400_000;
const BINS = [
    ['1', 1],
    ['2-5', 5],
    ['6-20', 20],
    ['over 20', Infinity],
];
const sum = (numbers) => [...numbers].reduce((all, each) => all + each, 0);
const mostFirst = (a, b) => b.requests - a.requests || (0,collections/* byText */.z4)(a.path, b.path);
async function analyzeLogs(options) {
    assertObject(options, 'analyzeLogs');
    const { files, snapshot, bots = [], patterns = {} } = options;
    if (!Array.isArray(files) || files.length === 0)
        throw new config_errors/* AuditError */.M('There is no log to read; name a file, or pipe one in.');
    const botOf = botMatcher(bots.length > 0 ? bots.map(knownBot) : BOTS);
    const judge = wasteJudge(patterns);
    const site = snapshot ? await openSite(snapshot) : undefined;
    const tally = new Tally();
    const notes = ['Bots are told by their user agent, which anyone can forge.'];
    const scanner = new Scanner((entry) => {
        const bot = botOf(entry.agent);
        if (bot)
            tally.count(bot, entry);
    });
    for (const file of files) {
        const readBefore = scanner.lines - scanner.skipped;
        const fault = await readLines(file, (text) => scanner.scan(text));
        if (fault)
            notes.push(fault);
        else if (typeof file === 'string' && scanner.lines - scanner.skipped === readBefore)
            notes.push(`No line of ${file} could be read.`);
    }
    const { lines, skipped: skippedLines } = scanner;
    if (lines === skippedLines) {
        const why = lines > 0
            ? `None of the ${(0,words/* count */.U9)(lines, 'line')} could be read`
            : 'The log is empty, or cut short';
        throw new config_errors/* AuditError */.M(`${why}; expected is ${EXPECTED_FORMAT}.`);
    }
    const capped = (items, name) => {
        if (items.length > MAX_LISTED)
            notes.push(`Of ${(0,words/* count */.U9)(items.length, `${name} URL`)}, the first ${MAX_LISTED.toLocaleString('en-US')} are listed.`);
        return items.slice(0, MAX_LISTED);
    };
    const waste = [];
    for (const [path, url] of tally.urls) {
        const verdict = judge(path, url);
        if (verdict)
            waste.push({ path, requests: verdict.requests, reason: verdict.reason });
    }
    const compared = site && againstSnapshot(site, tally.urls);
    if (site && !site.has('graph'))
        notes.push('The snapshot covers part of the site, so some URLs called unlinked may be linked from the rest.');
    if (tally.overflow > 0)
        notes.push(`Past ${(0,words/* count */.U9)(MAX_URLS, 'distinct URL')}, ${(0,words/* count */.U9)(tally.overflow, 'request')} for further ones count only in the totals.`);
    return {
        lines,
        skippedLines,
        ...totalsOf(tally),
        ...urlsOf(tally.urls),
        waste: capped(waste.sort(mostFirst), 'wasteful'),
        wasteByReason: Array.from((0,collections/* groupBy */.$z)(waste, ({ reason }) => reason), ([reason, urls]) => ({
            reason,
            urls: urls.length,
            requests: sum(urls.map(({ requests }) => requests)),
        })).sort((a, b) => b.requests - a.requests),
        wastedRequests: sum(waste.map(({ requests }) => requests)),
        ...(compared && {
            unvisited: compared.unvisited,
            unlinked: capped(compared.unlinked.sort(mostFirst), 'unlinked'),
        }),
        notes,
    };
}
function knownBot(name) {
    const known = BOTS.find((each) => each.toLowerCase() === name.toLowerCase());
    if (known)
        return known;
    throw new config_errors/* AuditError */.M(`The bot ${(0,hints/* quote */.hD)(name)} is unknown; use ${(0,hints/* either */.gP)(BOTS)}.`);
}
function totalsOf(tally) {
    const statuses = {};
    const bots = Array.from(tally.statuses, ([name, counts]) => {
        for (const [status, requests] of counts)
            statuses[status] = (statuses[status] ?? 0) + requests;
        return { name, requests: sum(counts.values()), statuses: Object.fromEntries(counts) };
    }).sort((a, b) => b.requests - a.requests);
    const days = Array.from(tally.days, ([day, requests]) => ({ day, requests })).sort((a, b) => (0,collections/* byText */.z4)(a.day, b.day));
    const [from = null, to = null] = [days[0]?.day, days.at(-1)?.day];
    const botRequests = sum(Object.values(statuses));
    const span = from && to ? (Date.parse(to) - Date.parse(from)) / DAY_MS + 1 : 1;
    return {
        botRequests,
        from,
        to,
        requestsPerDay: Math.round((botRequests / span) * 10) / 10,
        days,
        bots,
        statuses,
    };
}
function urlsOf(urls) {
    const top = (key) => {
        let kept = [];
        for (const [path, url] of urls) {
            // Trimmed as it grows, so that the URLs are never all held twice.
            if (url[key] > 0 && kept.push({ path, requests: url[key] }) > TOP * 20)
                kept = kept.sort(mostFirst).slice(0, TOP);
        }
        return kept.sort(mostFirst).slice(0, TOP);
    };
    const frequency = { '1': 0, '2-5': 0, '6-20': 0, 'over 20': 0 };
    for (const { requests } of urls.values())
        frequency[BINS.find(([, most]) => requests <= most)?.[0] ?? 'over 20']++;
    return {
        distinctUrls: urls.size,
        mostCrawled: top('requests'),
        notFound: top('notFound'),
        serverErrors: top('serverErrors'),
        frequency,
    };
}

;// CONCATENATED MODULE: ./src/tools/logs/render.js

const MUCH_WASTE = 0.1;
/** One row for each entry of each list, with the list's name first. */
function logRows(report) {
    const of = (list, urls = []) => urls.map(({ path, requests, reason }) => [list, path, requests, reason ?? null]);
    return [
        ['list', 'path', 'requests', 'reason'],
        ...of('waste', report.waste),
        ...of('most_crawled', report.mostCrawled),
        ...of('not_found', report.notFound),
        ...of('server_errors', report.serverErrors),
        ...of('unvisited', report.unvisited?.map((path) => ({ path, requests: 0 }))),
        ...of('unlinked', report.unlinked),
    ];
}
function logSheet(report) {
    const { botRequests, wastedRequests, from, to } = report;
    const share = (requests) => `${((requests / Math.max(botRequests, 1)) * 100).toFixed(1)}%`;
    const urls = (title, listed = [], most = 10) => ({
        title,
        most,
        columns: [
            ['Requests', 'number'],
            ['URL', 'path'],
        ],
        rows: listed.map(({ path, requests }) => [requests, path]),
    });
    const numbers = (...names) => names.map((name) => [name, 'number']);
    const kinds = ['2', '3', '4', '5'];
    const ofKind = (statuses, kind) => Object.entries(statuses).reduce((all, [status, requests]) => all + (status.startsWith(kind) ? requests : 0), 0);
    return {
        command: 'logs',
        tone: wastedRequests > botRequests * MUCH_WASTE ? 'warning' : 'good',
        headline: `${(0,words/* count */.U9)(botRequests, 'bot request')}${botRequests > 0 ? `, ${share(wastedRequests)} wasted` : ''}`,
        facts: [
            ...(from
                ? [
                    `${from} to ${to} · ${report.requestsPerDay.toLocaleString('en-US')} a day · ${(0,words/* count */.U9)(report.distinctUrls, 'URL')}`,
                ]
                : []),
            `${(0,words/* count */.U9)(report.lines, 'line')} read, ${report.skippedLines.toLocaleString('en-US')} skipped`,
        ],
        tables: [
            {
                title: 'Bots',
                columns: [['Bot', 'word'], ...numbers('Requests', ...kinds.map((kind) => `${kind}xx`))],
                rows: report.bots.map(({ name, requests, statuses }) => [
                    name,
                    requests,
                    ...kinds.map((kind) => ofKind(statuses, kind)),
                ]),
            },
            {
                title: 'Waste',
                columns: [['Reason', 'word'], ...numbers('URLs', 'Requests', 'Share')],
                rows: report.wasteByReason.map((each) => [
                    each.reason,
                    each.urls,
                    each.requests,
                    share(each.requests),
                ]),
            },
            {
                title: 'Wasteful URLs',
                most: 20,
                columns: [
                    ['Requests', 'number'],
                    ['Reason', 'word'],
                    ['URL', 'path'],
                ],
                rows: report.waste.map(({ path, requests, reason }) => [requests, reason, path]),
            },
            urls('Not found', report.notFound),
            urls('Server errors', report.serverErrors),
            {
                title: 'Indexable pages that no bot visited',
                most: 20,
                columns: [['URL', 'path']],
                rows: report.unvisited?.map((path) => [path]) ?? [],
            },
            urls('Crawled, and no longer linked', report.unlinked, 20),
            urls('Most crawled', report.mostCrawled, 50),
            {
                title: 'Statuses',
                columns: [['Status', 'word'], ...numbers('Requests', 'Share')],
                rows: Object.entries(report.statuses).map(([status, requests]) => [
                    status,
                    requests,
                    share(requests),
                ]),
            },
            {
                title: 'How often a URL was fetched',
                columns: [['Times', 'word'], ...numbers('URLs')],
                rows: botRequests > 0 ? Object.entries(report.frequency) : [],
            },
            {
                title: 'Days',
                most: 14,
                columns: [['Day', 'word'], ...numbers('Requests')],
                rows: report.days.toReversed().map(({ day, requests }) => [day, requests]),
            },
        ],
        notes: report.notes,
    };
}

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ../../p-limit/index.js + 1 modules
var p_limit = __webpack_require__(27688);
// EXTERNAL MODULE: ./src/crawl/site/walls.js
var walls = __webpack_require__(4329);
// EXTERNAL MODULE: ./src/crawl/sources/addresses.js
var addresses = __webpack_require__(44991);
// EXTERNAL MODULE: ./src/crawl/sources/http.js
var http = __webpack_require__(66435);
// EXTERNAL MODULE: ./src/crawl/sources/request-headers.js
var request_headers = __webpack_require__(68501);
// EXTERNAL MODULE: ./src/crawl/sources/source.js
var sources_source = __webpack_require__(346);
// EXTERNAL MODULE: ./src/crawl/targets/targets.js
var targets = __webpack_require__(95917);
// EXTERNAL MODULE: ./src/crawl/landing.js
var landing = __webpack_require__(78841);
;// CONCATENATED MODULE: ./src/tools/redirects/classify.js


const isPermanent = ({ status }) => status === 301 || status === 308;
function classOf({ chain, loop }, hops) {
    if (loop)
        return 'LOOP';
    if (!(0,sources_source/* isSuccess */.oJ)(chain.at(-1)?.status ?? 0))
        return 'BAD_DESTINATION';
    if (hops.length > 1)
        return hops.length > 2 ? 'LONG_CHAIN' : 'CHAIN';
    const [from, to] = [hops[0]?.url, hops[0]?.location].map((url) => URL.parse(url ?? ''));
    const isUpgrade = from?.protocol === 'http:' &&
        to?.protocol === 'https:' &&
        from.hostname + from.pathname + from.search === to.hostname + to.pathname + to.search;
    return isUpgrade ? 'HTTP_UPGRADE' : 'OK';
}
function classify(sourceUrl, expectedUrl, trace) {
    const { chain, loop, fault } = trace;
    const hops = chain.filter(({ location }) => location);
    const last = chain.at(-1);
    const [finalUrl, finalStatus] = [last?.location ?? last?.url ?? sourceUrl, last?.status ?? 0];
    const classification = classOf(trace, hops);
    const isBroken = classification === 'LOOP' || classification === 'BAD_DESTINATION';
    const wrongLanding = expectedUrl !== undefined && !(0,landing/* isSameLanding */.y)(finalUrl, expectedUrl);
    const mixed = hops.some(isPermanent) && !hops.every(isPermanent);
    const advice = [
        loop && `Break the loop: ${loop}.`,
        classification === 'BAD_DESTINATION' &&
            `${hops.length > 0 ? 'Its destination' : 'It'} ${fault ? `gave no answer: ${fault}` : `answers ${finalStatus}`}.`,
        wrongLanding && `Redirect it with 301 to ${expectedUrl}.`,
        !wrongLanding && !isBroken && hops.length > 1 && `Redirect it straight to ${finalUrl}.`,
        classification === 'HTTP_UPGRADE' && !wrongLanding && 'Link to the https URL.',
        mixed
            ? 'It mixes permanent and temporary redirects.'
            : expectedUrl &&
                !wrongLanding &&
                !hops.every(isPermanent) &&
                'It is temporary; a move wants 301 or 308.',
    ];
    const recommendation = advice.filter(Boolean).join(' ');
    return {
        sourceUrl,
        classification,
        hopCount: hops.length,
        finalUrl,
        finalStatus,
        chain,
        mixed,
        ...(expectedUrl && { expectedUrl }),
        wrongLanding,
        failed: isBroken || wrongLanding,
        ...(recommendation && { recommendation }),
    };
}

;// CONCATENATED MODULE: ./src/tools/redirects/types.js
/** Worst first. */
const CLASSES = [
    'LOOP',
    'BAD_DESTINATION',
    'LONG_CHAIN',
    'CHAIN',
    'HTTP_UPGRADE',
    'OK',
];

;// CONCATENATED MODULE: ./src/tools/redirects/check.js












async function checkRedirects(options) {
    assertObject(options, 'checkRedirects');
    const { signal, ...values } = options;
    return runRedirects(await checkOptions(values), signal);
}
async function runRedirects(options, signal) {
    const rows = await readRows(options);
    const { userAgent, timeout, retries } = options;
    const secret = (0,request_headers/* secretOf */.OM)(options, new URL(options.siteUrl ?? rows[0]?.from ?? ''));
    const source = new http/* HttpSource */.q({
        secret,
        userAgent,
        timeout,
        retries,
        signal,
        lookup: (0,addresses/* guardedLookup */.rN)(true),
    });
    // Many old URLs lead to one new one, which is asked for once.
    const answers = new Map();
    const ask = (url) => {
        const address = url.hostname.replace(/^\[|\]$/g, '');
        if ((0,external_node_net_.isIP)(address) && !(0,addresses/* mayContact */.o_)(address, true))
            return Promise.resolve((0,sources_source/* noAnswer */.qE)('elsewhere', 'it is a link-local address'));
        let answer = answers.get(url.href);
        if (!answer)
            answers.set(url.href, (answer = source.fetch(url, 'link')));
        return answer;
    };
    const results = await (0,p_limit/* default */.A)(options.concurrency)
        .map(rows, async ({ from, to }) => classify(from, to, await trace(new URL(from), ask)))
        .finally(() => source.close());
    if (signal?.aborted)
        throw new config_errors/* AuditError */.M('The run was stopped before every URL was checked.');
    await assertReached([...answers]);
    const rank = ({ failed, classification }) => (failed ? 0 : CLASSES.length) + CLASSES.indexOf(classification);
    const countOf = (name) => results.filter(({ classification }) => classification === name).length;
    return {
        verdict: results.some(({ failed }) => failed) ? 'fail' : 'pass',
        counts: Object.fromEntries(CLASSES.map((name) => [name, countOf(name)])),
        results: results.sort((a, b) => rank(a) - rank(b) || b.hopCount - a.hopCount),
    };
}
async function readRows({ url, file, siteUrl }) {
    const listed = file ? await (0,targets/* readRedirectMap */.XX)(file) : [];
    const rows = [...url.map((from) => ({ from })), ...listed];
    if (rows.length === 0)
        throw new config_errors/* AuditError */.M('There is nothing to check; give URLs, or a file of them.');
    const anyUrl = rows
        .flatMap(({ from, to }) => [from, to])
        .find((each) => each && !each.startsWith('/'));
    const absolute = (address, near) => {
        if (!address.startsWith('/'))
            return address.replace(/#.*/s, '');
        if (!near)
            throw new config_errors/* AuditError */.M(`${file} has only paths; give the site's URL in site-url.`);
        return new URL((siteUrl ?? new URL('/', near).href) + address.slice(1)).href.replace(/#.*/s, '');
    };
    const resolved = rows.map((row) => {
        const from = absolute(row.from, siteUrl ?? anyUrl);
        return [from, { from, to: row.to && absolute(row.to, from) }];
    });
    return [...new Map(resolved).values()];
}
async function trace(first, ask) {
    const chain = [];
    for (let url = first;;) {
        const answer = await ask(url);
        const next = (0,sources_source/* redirectOf */.Yx)(answer, url);
        chain.push({
            url: url.href,
            status: answer.status,
            ...(next && { location: next.href }),
            ms: answer.ms,
        });
        if (!next)
            return { chain, fault: answer.detail };
        if (chain.some((hop) => hop.url === next.href))
            return { chain, loop: `it comes back to ${next.href}` };
        if (chain.length > sources_source/* MAX_REDIRECTS */.NX)
            return { chain, loop: `it goes on past the ${sources_source/* MAX_REDIRECTS */.NX} redirects that Google follows` };
        url = next;
    }
}
/** With no answer at all, or none but a login wall's, there is nothing to judge. */
async function assertReached(asked) {
    const answers = await Promise.all(asked.map(([, answer]) => answer));
    const [first] = answers;
    if (!first || answers.some((answer) => !answer.failure && !(0,walls/* entryWall */.JJ)(answer)))
        return;
    const wall = (0,walls/* entryWall */.JJ)(first);
    const why = wall
        ? `is behind ${wall.name}; ${wall.advice}`
        : `could not be read: ${first.detail}`;
    throw new config_errors/* AuditError */.M(`No URL could be checked: ${asked[0]?.[0]} ${why}.`);
}

;// CONCATENATED MODULE: ./src/tools/redirects/render.js



function chainOf({ chain }) {
    const again = chain.at(-1)?.location;
    return [...chain.map(({ url, status }) => `${url} [${status}]`), ...(again ? [again] : [])].join(' -> ');
}
/** For people, a sound chain to the wrong page is not "OK". */
function labelOf({ wrongLanding, classification }) {
    return wrongLanding && !/LOOP|BAD/.test(classification) ? 'WRONG_LANDING' : classification;
}
function redirectRows({ results }) {
    return [
        [
            'source_url',
            'classification',
            'hop_count',
            'final_url',
            'final_status',
            'full_chain',
            'expected_url',
            'wrong_landing',
            'mixed_types',
            'total_ms',
            'recommendation',
        ],
        ...results.map((each) => [
            each.sourceUrl,
            each.classification,
            each.hopCount,
            each.finalUrl,
            each.finalStatus,
            chainOf(each),
            each.expectedUrl ?? null,
            each.wrongLanding,
            each.mixed,
            each.chain.reduce((sum, { ms }) => sum + ms, 0),
            each.recommendation ?? null,
        ]),
    ];
}
function redirectSheet({ verdict, results }) {
    // Where every URL is of one site, its origin is said once.
    const [origin = '', other] = new Set(results.map(({ sourceUrl }) => new URL(sourceUrl).origin));
    const short = (text) => (other ? text : text.replaceAll(`${origin}/`, '/'));
    const table = (title, listed, most) => ({
        title,
        most,
        columns: [
            ['Class', 'word'],
            ['Hops', 'number'],
            ['Chain', 'path'],
            ['Advice', 'text'],
        ],
        rows: listed.map((each) => [
            labelOf(each),
            each.hopCount,
            short(chainOf(each)),
            short(each.recommendation ?? ''),
        ]),
    });
    const failed = results.filter((each) => each.failed);
    const tally = Array.from((0,collections/* groupBy */.$z)(results, labelOf), ([label, { length }]) => `${length} ${label}`);
    return {
        command: 'redirects',
        tone: verdict === 'fail' ? 'error' : 'good',
        headline: failed.length > 0
            ? `${failed.length} of ${(0,words/* count */.U9)(results.length, 'URL')} failed`
            : `${(0,words/* count */.U9)(results.length, 'URL')} passed`,
        facts: [[...(other ? [] : [origin]), ...tally].join(' · ')],
        tables: [
            table('Failed', failed, 200),
            table('Could be better', results.filter((each) => !each.failed && each.recommendation), 50),
            table('Fine', results.filter((each) => !each.failed && !each.recommendation), 20),
        ],
        notes: [],
    };
}

// EXTERNAL MODULE: ./src/config/write-file.js
var write_file = __webpack_require__(7757);
// EXTERNAL MODULE: ./src/crawl/crawl.js + 17 modules
var crawl = __webpack_require__(8750);
// EXTERNAL MODULE: ./src/tools/defaults.js
var defaults = __webpack_require__(83406);
// EXTERNAL MODULE: ./src/rules/model/json-ld.js
var json_ld = __webpack_require__(61029);
// EXTERNAL MODULE: ./src/rules/model/duplicates.js
var duplicates = __webpack_require__(22436);
// EXTERNAL MODULE: ./src/rules/model/lookalikes.js
var lookalikes = __webpack_require__(12148);
// EXTERNAL MODULE: ./src/page/paths.js
var paths = __webpack_require__(64832);
// EXTERNAL MODULE: ./src/rules/sitemap/dates.js
var dates = __webpack_require__(90027);
;// CONCATENATED MODULE: ./src/tools/sitemap/entries.js







/** The indexable, canonical pages, in the order of their paths. */
function sitemapUrls(site) {
    const written = new Map(site.snapshot.sitemaps.flatMap(({ entries }) => entries.map((entry) => [entry.target, entry])));
    const pages = onePerSpelling(site.htmlPages.filter((page) => page.indexable && !page.html.refresh && !(0,lookalikes/* looksLikeError */.II)(page)), site);
    const kept = new Set(pages.map(({ path }) => path));
    const isListable = ({ target }) => target !== null && (!(0,facts/* isOnSite */.p)(target) || kept.has(target));
    return pages.map(({ path, html }) => {
        const stated = html.jsonLd.flatMap((text) => (0,json_ld/* readBlock */.Gr)(text).roots.map(({ dateModified }) => dateModified));
        const lastmod = [written.get(path)?.lastmod, ...stated].find((date) => typeof date === 'string' && (0,dates/* isUsableDate */.F)(date, site.now));
        const named = [...(written.get(path)?.alternates ?? []), ...html.alternates].filter(isListable);
        const alternates = new Map(named.map(({ lang, target }) => [lang.toLowerCase(), { lang, url: site.url(target ?? '') }]));
        return {
            url: site.url(path),
            ...(typeof lastmod === 'string' && { lastmod }),
            alternates: alternates.size > 1 ? [...alternates.values()] : [],
        };
    });
}
/** Without canonicals, `/a/` and `/a/index.html` are both indexable. The listed or shorter one stands. */
function onePerSpelling(pages, site) {
    const rank = ({ path }) => (site.listed.has(path) ? 0 : path.length);
    const chosen = new Map();
    for (const page of pages.sort((a, b) => rank(b) - rank(a) || (0,collections/* byText */.z4)(b.path, a.path)))
        chosen.set(`${(0,paths/* pageKey */.Lt)(page.path.replace(/\?.*/, ''))} ${(0,duplicates/* editionOf */.yU)(page, site)} ${page.title} ${page.html.content.hash}`, page);
    return [...chosen.values()].sort((a, b) => (0,collections/* byText */.z4)(a.path, b.path));
}

// EXTERNAL MODULE: ../../entities/dist/escape.js
var dist_escape = __webpack_require__(1836);
// EXTERNAL MODULE: ./src/report/plain.js
var plain = __webpack_require__(32585);
;// CONCATENATED MODULE: ./src/tools/sitemap/xml.js


const xml_MAX_URLS = 50_000;
/** Under the protocol's 50 MB, however that is counted, with room for the wrapper. */
const MAX_BYTES = 49_000_000;
const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';
const xml_text = (value) => (0,dist_escape/* escapeUTF8 */.Nc)((0,plain/* oneLine */.TN)(value));
function xml_document(root, attributes, items) {
    return `<?xml version="1.0" encoding="UTF-8"?>\n<${root} ${attributes}>\n${items.join('')}</${root}>\n`;
}
function itemOf({ url, lastmod, alternates }) {
    const lines = [
        `<loc>${xml_text(url)}</loc>`,
        ...(lastmod ? [`<lastmod>${xml_text(lastmod)}</lastmod>`] : []),
        ...alternates.map((each) => `<xhtml:link rel="alternate" hreflang="${xml_text(each.lang)}" href="${xml_text(each.url)}"/>`),
    ];
    return `  <url>\n${lines.map((line) => `    ${line}\n`).join('')}  </url>\n`;
}
/** By name. `sitemap.xml` is the whole sitemap, or past the limits, an index of the rest under `root`. */
function sitemapFiles(urls, root) {
    const parts = [[]];
    let bytes = 0;
    for (const item of urls.map(itemOf)) {
        const size = Buffer.byteLength(item);
        if (parts.at(-1)?.length === xml_MAX_URLS || bytes + size > MAX_BYTES) {
            parts.push([]);
            bytes = 0;
        }
        parts.at(-1)?.push(item);
        bytes += size;
    }
    const xhtml = urls.some(({ alternates }) => alternates.length > 0)
        ? ' xmlns:xhtml="http://www.w3.org/1999/xhtml"'
        : '';
    const sets = parts.map((items, index) => [`sitemap-${index + 1}.xml`, xml_document('urlset', NAMESPACE + xhtml, items)]);
    if (sets.length === 1)
        return { 'sitemap.xml': sets[0]?.[1] ?? '' };
    const index = sets.map(([name]) => `  <sitemap>\n    <loc>${xml_text(root + name)}</loc>\n  </sitemap>\n`);
    return { 'sitemap.xml': xml_document('sitemapindex', NAMESPACE, index), ...Object.fromEntries(sets) };
}

;// CONCATENATED MODULE: ./src/tools/sitemap/build.js












async function buildSitemap(options) {
    assertObject(options, 'buildSitemap');
    const { signal, config, out, ...values } = options;
    const sitemap = await runSitemap(await checkOptions(values, config), { signal });
    if (out)
        await writeSitemap(out, sitemap);
    return sitemap;
}
/** @internal */
async function runSitemap(given, context) {
    const maxPages = given.maxPages === (0,config_options/* defaultOptions */.KQ)().maxPages ? defaults/* SITEMAP_MAX_PAGES */._j : given.maxPages;
    const options = { ...given, maxPages, externalLinks: false, redirects: undefined };
    const { snapshot, notes } = await (0,crawl/* crawl */.M)(await (0,targets/* readTargets */.R0)(options), options, context);
    const unblocked = (0,host_blocks/* withoutPreviewBlocks */.P)(snapshot, undefined, options.previewBlocks);
    const site = new model_site/* Site */._(unblocked.current);
    if (!site.root)
        throw new config_errors/* AuditError */.M('Nothing in the site names its production URL; give it in site-url.');
    const urls = sitemapUrls(site);
    if (urls.length === 0)
        throw new config_errors/* AuditError */.M('No page is indexable, so there is nothing to list; check that site-url is what the canonicals name, or for a preview that blocks every page, set preview-blocks.');
    if (!site.isPublished)
        notes.push(`The URLs are those of ${site.root.href}; give production's in site-url.`);
    const isUnread = ({ unknown, status, resource }) => status >= 500 || (unknown && resource.failure !== 'robots' && resource.failure !== 'elsewhere');
    const failing = site.pages.find(({ status }) => status >= 500);
    if (failing)
        notes.push(`Pages that answered with a server error, such as ${failing.path}, are left out.`);
    return {
        urls,
        files: sitemapFiles(urls, site.root.href),
        complete: !site.pages.some(isUnread),
        notes: [...notes, ...unblocked.notes],
    };
}
/** The parts go first, so that the index never names one that is not there. */
async function writeSitemap(folder, { files }) {
    for (const [name, xml] of Object.entries(files).reverse())
        await (0,write_file/* writeWholeFile */.R)((0,external_node_path_.join)(folder, name), xml);
}

// EXTERNAL MODULE: ./src/audit.js + 12 modules
var audit = __webpack_require__(68048);
;// CONCATENATED MODULE: ./src/tools/versus/compare.js





const SITES_AT_ONCE = 4;
const MAX_FAULTS = 10;
async function compareSites(options) {
    assertObject(options, 'compareSites');
    const { signal, ...values } = options;
    return runVersus(await checkOptions({ ...defaults/* VERSUS_DEFAULTS */.cK, ...values }), signal);
}
async function runVersus(options, signal) {
    const urls = [...new Set(options.url)];
    if (urls.length < 2)
        throw new config_errors/* AuditError */.M('Give two sites or more to compare.');
    const sites = await (0,p_limit/* default */.A)(SITES_AT_ONCE).map(urls, (url) => sample(url, options, signal).catch((error) => {
        if (error instanceof config_errors/* AuditError */.M)
            return { url, error: error.message };
        throw error;
    }));
    const errors = sites.flatMap((site) => ('error' in site ? site.error : []));
    if (errors.length === sites.length)
        throw new config_errors/* AuditError */.M(`No site could be sampled: ${errors[0]}`);
    return { sites };
}
async function sample(url, options, signal) {
    const settings = {
        ...options,
        url: [url],
        environment: 'production',
        headers: {},
        basicAuth: undefined,
        ignoreRobots: false,
    };
    const { report } = await (0,audit/* runAudit */.b)(settings, { signal, guest: true });
    const causes = report.causes.filter(({ severity }) => severity !== 'notice');
    const faults = [...new Set(causes.map(({ rule }) => rule))].slice(0, MAX_FAULTS).map((rule) => ({
        rule,
        title: report.rules[rule]?.title ?? rule,
        severity: causes.find((cause) => cause.rule === rule)?.severity ?? 'warning',
        pages: new Set(report.findings.flatMap((each) => (each.rule === rule && each.path) || [])).size,
    }));
    const { score, grade, categories, stats } = report;
    return {
        url,
        pages: stats.pages,
        score,
        grade,
        categories,
        faults,
        partial: stats.partial,
    };
}

;// CONCATENATED MODULE: ./src/tools/versus/render.js

function sampled({ sites }) {
    return sites.flatMap((site) => ('error' in site ? [] : site));
}
const nameOf = ({ url }) => url.replace(/^https?:\/\/|\/$/g, '');
/** One row a site. */
function versusRows(report) {
    const categories = Object.keys(sampled(report)[0]?.categories ?? {});
    return [
        ['url', 'score', 'grade', 'pages', ...categories, 'faults', 'error'],
        ...report.sites.map((site) => 'error' in site
            ? [site.url, null, null, null, ...categories.map(() => null), null, site.error]
            : [
                site.url,
                site.score,
                site.grade,
                site.pages,
                ...categories.map((name) => site.categories[name] ?? null),
                site.faults.map(({ rule }) => rule).join(' '),
                null,
            ]),
    ];
}
function versusSheet(report) {
    const sites = sampled(report);
    const columns = (first) => [
        [first, 'prose'],
        ...sites.map((site) => [nameOf(site), 'number']),
    ];
    const faults = new Map(sites
        .flatMap((site) => site.faults)
        .sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'))
        .map((fault) => [fault.rule, fault]));
    const best = Math.max(...sites.map(({ score }) => score));
    const leaders = sites.filter(({ score }) => score === best).map(nameOf);
    return {
        command: 'versus',
        tone: sites.length < report.sites.length ? 'warning' : 'good',
        headline: leaders.length > 1
            ? `${leaders.length} sites share the lead, with ${best}`
            : `${leaders[0]} leads, with ${best}`,
        facts: [
            `${(0,words/* count */.U9)(sites.length, 'site')} sampled. The categories’ losses add up in the overall score, which is of technical soundness and not of ranking.`,
        ],
        tables: [
            {
                title: 'Scores',
                columns: columns('Category'),
                rows: [
                    ['overall', ...sites.map(({ score, grade }) => `${score} (${grade})`)],
                    ...Object.keys(sites[0]?.categories ?? {}).map((name) => [
                        name,
                        ...sites.map(({ categories }) => categories[name] ?? null),
                    ]),
                    ['pages sampled', ...sites.map(({ pages }) => pages)],
                ],
            },
            {
                title: 'Main faults, in pages',
                columns: columns('Fault'),
                rows: Array.from(faults.values(), ({ rule, title, severity }) => [
                    `${severity}: ${title}`,
                    ...sites.map((site) => {
                        const pages = site.faults.find((fault) => fault.rule === rule)?.pages;
                        return pages === 0 ? 'site' : (pages ?? null);
                    }),
                ]),
            },
        ],
        notes: report.sites.flatMap((site) => 'error' in site
            ? `${(0,words/* code */.aY)(site.url)} was not sampled. ${site.error}`
            : site.partial
                ? `The sample of ${(0,words/* code */.aY)(site.url)} was cut short.`
                : []),
    };
}

;// CONCATENATED MODULE: ./src/tools/index.js
// All four tools, in one chunk that loads on use.









/***/ })

};
