// The verdict, the coefficients, the ranking and the plots, with the command that gives them.

import {$, button, refill, save, sentence} from './controls.js';
import {markField, showAssumed} from './form.js';
import {cancel, choices, Problem, run, work} from './server.js';
import {markCell} from './sheet.js';
import {changed, options, state, toggleAside} from './state.js';

const result = $('result');
// These would have the fit take other formulas in place of roughness, C and n.
const ONLY_TO_SCORE = ['formula', 'define'];
/** Whether each table that the user has folded or unfolded is open. */
const folds = new Map();
let round = 0;
/** Once a formula is ticked, the points of all are needed. */
let ticking = false;

function onTick() {
  if (ticking || $('data').hidden) return;
  ticking = true;
  showTest();
}

result.addEventListener('click', event => {
  const table = event.target.closest('summary')?.closest('[data-table]');
  if (table) folds.set(table.dataset.table, !table.open);
});

export function showProblem(problem) {
  if (problem && !(problem instanceof Problem)) throw problem;
  const field = markField(problem);
  markCell(problem);
  const other = state.files.find(file => file !== state.shown && problem?.message.startsWith(`${file}: `));
  const show = () => {
    state.shown = other;
    changed();
  };
  const way = other ? button(`Show ${other}`, show) : field && button('Go to the field', () => field.focus());
  const go = way && !$('data').hidden ? [' ', way] : [];
  $('problem').replaceChildren(...(problem ? [element('p', 'problem', sentence(problem.message), ...go)] : []));
}

/** Ends the work in hand. The function that it returns tells whether the new work is still wanted. */
export function begin() {
  const mine = ++round;
  cancel();
  result.setAttribute('aria-busy', 'true');
  return () => mine === round;
}

/** The server has escaped all of the user's text in an answer's HTML, as it does for a saved report. */
function parsed(answer) {
  return Object.assign(document.createElement('template'), {innerHTML: answer.html}).content;
}

/** Shows an answer, or nothing. `extend` may add to it before it is drawn. */
export function present(answer, extend) {
  const body = answer ? parsed(answer) : document.createDocumentFragment();
  extend?.(body);
  for (const table of body.querySelectorAll('[data-table]')) table.open = folds.get(table.dataset.table) ?? table.open;
  Tables.enliven(body);
  const top = $('results').scrollTop;
  const stops = () => [...result.querySelectorAll('input, button, summary, a')];
  const focused = result.contains(document.activeElement) ? stops().indexOf(document.activeElement) : -1;
  const boxes = () => [...result.querySelectorAll('.scroll.long')];
  const scrolled = focused < 0 ? 0 : boxes()[0]?.scrollTop;
  const parts = () => [...result.querySelectorAll('figure, :scope > details')];
  const name = part => part.dataset.chart ?? `table ${part.dataset.table}`;
  const heights = new Map(parts().map(part => [name(part), part.offsetHeight]));
  result.replaceChildren(body);
  if (result.querySelector('#plot-data')) {
    Plots.show(result, {lazily: true, onTick, onReading: $('data').hidden ? undefined : line => toggleAside([line])});
  }
  // What is out of view is not yet drawn. It keeps its place, so that the page does not move under the pointer.
  for (const part of parts()) {
    const plot = part.matches('figure');
    const height = heights.get(name(part)) ?? (plot || part.open ? 380 : 35);
    Object.assign(part.style, plot ? {minHeight: `${height}px`} : {containIntrinsicHeight: `auto ${height - 11}px`});
  }
  $('results').scrollTop = top;
  if (focused >= 0) {
    stops()[focused]?.focus({preventScroll: true});
    boxes()[0]?.scrollTo(0, scrolled);
  }
  $('command').textContent = answer?.command ?? '';
  $('command-row').hidden = !answer;
  $('actions').hidden = !answer || $('data').hidden;
  $('said').textContent = result.querySelector('.verdict')?.textContent ?? '';
  result.setAttribute('aria-busy', 'false');
}

function fitSection(fit) {
  const section = Object.assign(element('section', '', element('h2', '', 'Coefficients over time')), {id: 'fit'});
  if (fit instanceof Error) {
    section.append(element('p', 'problem', sentence(fit.message)));
    return section;
  }
  const body = parsed(fit);
  const warnings = body.querySelector('.warnings');
  const count = warnings?.querySelectorAll('dt').length;
  section.append(
    element('p', 'advice', body.querySelector('.verdict')?.textContent ?? ''),
    ...body.querySelectorAll('[data-table]'),
    element(
      'details',
      '',
      element('summary', '', `${count ? `Warnings (${count}) and command` : 'Command'} of this fit`),
      warnings ?? '',
      element('pre', '', fit.command),
    ),
  );
  return section;
}

export async function showTest() {
  const wanted = begin();
  const restore = line => button(`Line ${line} is set aside. Restore it`, () => toggleAside([line]));
  refill($('aside'), state.aside.map(restore));
  const all = options();
  const ask = (command, shape, without) =>
    work(
      command,
      shape,
      all.filter(([name]) => !without.includes(name)),
    ).catch(problem => problem);
  const [score, fit] = await Promise.all([
    ask('score', ticking ? 'body' : 'quick', []),
    all.some(([name]) => name === 'every') && ask('fit', 'brief', ONLY_TO_SCORE),
  ]);
  if (!wanted()) return;
  showProblem([score, fit].find((answer, i) => answer instanceof Error && (!i || answer.settings?.length)));
  present(score instanceof Error ? undefined : score, body => {
    if (fit) (body.querySelector('.warnings') ?? body.querySelector('header'))?.after(fitSection(fit));
    body.querySelector('#plots')?.before(element('p', 'note', 'Click a point in a plot to set that reading aside.'));
  });
  showAssumed(result);
}

for (const download of document.querySelectorAll('[data-shape]')) {
  download.addEventListener('click', () => {
    const wanted = round;
    work('score', download.dataset.shape, options()).then(
      blob => save(blob, download.dataset.file),
      problem => wanted === round && showProblem(problem),
    );
  });
}

$('copy').addEventListener('click', async () => {
  getSelection().selectAllChildren($('command'));
  $('said').textContent = await navigator.clipboard.writeText($('command').textContent).then(
    () => 'Copied.',
    () => 'The command is selected. Press Ctrl+C to copy it.',
  );
});

$('store').addEventListener('click', () => {
  $('stored').replaceChildren();
  $('stored').className = '';
  $('storing').showModal();
});
$('storing').addEventListener('submit', async event => {
  if (event.submitter.value !== 'store') return;
  event.preventDefault();
  const about = [...new FormData(event.target)].filter(([, value]) => value);
  const given = options().filter(([name]) => !about.some(([own]) => own === name));
  const say = (kind, text) => Object.assign($('stored'), {className: kind, textContent: text});
  say('note', 'Checking …');
  await run('store', 'brief', [...given, ...about]).then(
    answer => {
      say('advice', parsed(answer).querySelector('.verdict').textContent);
      choices.datasets.push(event.target.elements.name.value);
      $('example').append(new Option(choices.datasets.at(-1)));
    },
    problem => say('problem', sentence(problem.message)),
  );
});
