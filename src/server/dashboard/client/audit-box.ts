/// <reference lib="dom" />
import type { Job, Outcome } from '../../api/schemas.js';
import type { Call } from './call.js';

/** Starts a job for the entered URLs. Shows its progress, and then its results, worst first. */
export function mountAuditBox(call: Call): void {
  const [pollMs, mostShown] = [500, 200];
  const form = document.getElementById('audit-box');
  const [input, bar, status, list] = [
    form?.querySelector('textarea'),
    form?.querySelector('progress'),
    form?.querySelector('[role=status]'),
    form?.querySelector('#results'),
  ];
  if (!form || !input || !bar || !status || !list) return;

  const element = (tag: string, className: string, ...children: (Node | string)[]): HTMLElement => {
    const made = Object.assign(document.createElement(tag), { className });
    made.append(...children);
    return made;
  };
  const link = (href: string, text: string): HTMLElement =>
    Object.assign(element('a', '', text), { href });
  const prose = (text: string): (Node | string)[] =>
    text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? element('code', '', part) : part));
  const rowOf = (result: Outcome, open: boolean): HTMLElement => {
    if ('error' in result)
      return element(
        'p',
        'result error',
        element('b', 'status', 'Error'),
        ` ${result.url}: ${result.error}`,
      );
    const { url, score, grade, findings } = result;
    const distinct = new Map(findings.map((finding) => [finding.message, finding]));
    const items = [...distinct.values()].map(({ severity, message, fix }) =>
      element(
        'li',
        severity,
        element('b', 'status', severity),
        element(
          'div',
          '',
          element('p', '', ...prose(message)),
          element('p', 'hint', ...prose(fix.text)),
          ...(fix.snippet ? [element('pre', '', fix.snippet)] : []),
        ),
      ),
    );
    const tone = score >= 90 ? 'good' : score >= 70 ? 'warning' : 'error';
    const head = element(
      'summary',
      tone,
      element('b', 'status', `${score} (${grade})`),
      ` ${url} `,
      link(`/history?url=${encodeURIComponent(url)}`, 'History'),
    );
    return Object.assign(
      element(
        'details',
        'result',
        head,
        element('ul', '', ...(items.length > 0 ? items : ['Nothing was found.'])),
      ),
      { open },
    );
  };
  const audit = async (): Promise<void> => {
    let job = await call<Job>('POST /api/audit/async', {
      urls: input.value.split('\n').flatMap((line) => line.trim() || []),
    });
    for (
      let pauseMs = 100;
      job.status === 'pending' || job.status === 'running';
      pauseMs = pollMs
    ) {
      const { done, total } = job.progress;
      Object.assign(bar, { max: total, value: done, hidden: false });
      status.textContent = job.status === 'pending' ? 'Waiting…' : `${done} of ${total}`;
      await new Promise((resolve) => setTimeout(resolve, pauseMs));
      job = await call<Job>(`GET /api/audit/jobs/${job.job_id}`);
    }
    if (!job.result) throw new Error(job.error);
    const { total, passed, results } = job.result;
    const scoreOf = (result: Outcome): number => ('error' in result ? -1 : result.score);
    status.replaceChildren(
      `${passed} of ${total} passed${total > mostShown ? `; the worst ${mostShown} are shown` : ''} · `,
      link(`/api/audit/jobs/${job.job_id}`, 'JSON'),
    );
    list.replaceChildren(
      ...results
        .sort((a, b) => scoreOf(a) - scoreOf(b))
        .slice(0, mostShown)
        .map((result) => rowOf(result, total === 1)),
    );
  };

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    if (form.ariaBusy === 'true') return;
    form.ariaBusy = 'true';
    list.replaceChildren();
    void audit()
      .catch((error: Error) => (status.textContent = error.message))
      .finally(() => {
        bar.hidden = true;
        form.ariaBusy = 'false';
      });
  });
}
