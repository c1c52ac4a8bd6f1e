// The form for the pipe, the test and the instruments.

import {$, capitalised, sentence} from './controls.js';
import {choices, start} from './server.js';
import {changed, chooseTable, state} from './state.js';

const TYPING_MILLISECONDS = 500;
// The page gives these in other ways, or they bear only on the terminal.
const ELSEWHERE = ['data', 'with', 'column', 'series', 'block', 'set-aside', 'top', 'details'];
const form = $('form');
const inputs = () => [...form.querySelectorAll('[name]')];
const keyOf = input => input.name + (input.dataset.key ? `:${input.dataset.key}` : '');

function field({name, help, flag, many}) {
  const input = Object.assign(document.createElement(many ? 'textarea' : 'input'), {name}, flag && {type: 'checkbox'});
  const parts = [`${capitalised(name.replaceAll('-', ' '))} `, input];
  const hint = element('small', '', help.replace(/ (May be repeated|Repeatable)\./, ' One on each line.'));
  return element('label', flag ? 'flag' : '', ...(flag ? parts.reverse() : parts), hint);
}

for (const id of choices.materials) {
  form.elements.material.append(new Option(id, id), new Option(`${id}, used`, `${id}:used`));
}
$('more').append(
  ...[...start.fields.score, ...start.fields.fit.filter(({name}) => name === 'every')]
    .filter(({name}) => !ELSEWHERE.includes(name) && !inputs().some(input => input.name === name))
    .map(field),
);

let timer;
function take(input) {
  clearTimeout(timer);
  const value = input.type === 'checkbox' ? (input.checked ? 'yes' : '') : input.value;
  if (input.id === 'kind') {
    state.kind = value;
  } else if (!input.name || value === (state.fields[keyOf(input)] ?? '')) {
    return;
  } else if (['sheet', 'range', 'block'].includes(input.name)) {
    chooseTable({[input.name]: value});
  } else {
    state.fields[keyOf(input)] = value;
  }
  changed();
}
form.addEventListener('change', event => take(event.target));
form.addEventListener('input', event => {
  clearTimeout(timer);
  timer = setTimeout(() => take(event.target), TYPING_MILLISECONDS);
});
form.addEventListener('submit', event => event.preventDefault());

export function showForm() {
  form.hidden = !state.files.length;
  $('kind').value = state.kind;
  for (const input of inputs()) {
    const value = state.fields[keyOf(input)] ?? '';
    if (input.type === 'checkbox') input.checked = Boolean(value);
    else if (input.name !== 'sheet' && (input !== document.activeElement || !document.hasFocus())) input.value = value;
    // What is filled in counts, so it stays in sight whatever the kind of test.
    const label = input.closest('[data-kinds]');
    if (label) label.hidden = !value && !label.dataset.kinds.split(' ').includes(state.kind);
  }
}

/** Shows the errors that the result assumed, from its own table of them. */
export function showAssumed(result) {
  const table = result.querySelector('[data-table="error_budget"] table');
  const cell = (row, key) => row.cells[table.querySelector(`th[data-key="${key}"]`).cellIndex].textContent;
  for (const input of form.querySelectorAll('[data-key]')) {
    const row = [...(table?.tBodies[0].rows ?? [])].find(one => cell(one, 'source') === input.dataset.key);
    const random = ['flow', 'head-loss'].includes(input.dataset.key);
    input.placeholder = row ? `${Number(cell(row, 'value'))} ${cell(row, 'unit')}` : random ? 'from the scatter' : '';
  }
}

/** Puts a problem's message at the field that it is about, or clears the last one. Returns that field. */
export function markField(problem) {
  form.querySelector('.problem')?.remove();
  for (const input of form.querySelectorAll('[aria-invalid]')) {
    input.removeAttribute('aria-invalid');
    input.removeAttribute('aria-errormessage');
  }
  const name = problem?.settings[0];
  const place =
    name && (form.querySelector(`[data-for~="${name}"]`) ?? form.querySelector(`[name="${name}"]`)?.closest('label'));
  if (!place) return undefined;
  place.hidden = false;
  if (place.closest('details')) place.closest('details').open = true;
  const brief = sentence(problem.message)
    .split(/(?<=\.) (?=[A-Z])/, 2)
    .join(' ');
  place.after(Object.assign(element('p', 'problem wide', brief), {id: 'field-problem'}));
  const input = place.querySelector('input, select, textarea, button');
  if (place.matches('label')) {
    input.setAttribute('aria-invalid', 'true');
    input.setAttribute('aria-errormessage', 'field-problem');
  }
  return input;
}
