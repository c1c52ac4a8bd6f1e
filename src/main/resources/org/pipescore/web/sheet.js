// The file as a grid, with the table that was found, the meaning of its columns, and any bad cell.

import {$, button, refill, save} from './controls.js';
import {showMeanings, spoken} from './meanings.js';
import {run} from './server.js';
import {changed, chooseTable, options, state, toggleAside} from './state.js';

const FOR_ANY_FILE = ['decimal', 'delimiter', 'encoding', 'header-line', 'column', 'derive'];
const FOR_THE_FIRST = ['sheet', 'range', 'block'];
const letters = column =>
  (column >= 26 ? letters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
const isFirst = () => state.shown === state.files[0];

let sheet = {rows: [], columns: [], channels: []};
let asked = '';
let problem;
let grid;

const columnAt = index => sheet.table && sheet.columns[index - sheet.table.left];

/** The line and the column of the cell that the problem is about, if that is in this file. */
function fault() {
  if (!problem?.line || problem.file !== state.shown) return {};
  const index = sheet.columns.findIndex(column => column.header === problem.column);
  return {line: problem.line, column: index < 0 ? undefined : sheet.table.left + index};
}

function paint(row) {
  const {line} = row.getData();
  const {top, bottom, left, right} = sheet.table ?? {};
  const bad = fault();
  row.getCells().forEach((cell, place) => {
    const [column, {classList}] = [place - 1, cell.getElement()];
    const inside = line >= top && line <= bottom && column >= left && column <= right;
    classList.toggle('inside', inside);
    classList.toggle('names', inside && line === top);
    classList.toggle('aside', inside && isFirst() && state.aside.includes(line));
    classList.toggle('bad', line === bad.line && (bad.column ?? column) === column);
  });
}

function title(index) {
  const column = columnAt(index);
  const meaning = column?.quantity ? `${spoken(column.quantity)} ${column.doubt ? '?' : column.unit}` : '';
  return element('div', '', letters(index), element('span', column?.doubt ? 'tag doubt' : 'tag', meaning));
}

function drawGrid() {
  const width = Math.max(1, ...sheet.rows.map(row => row.cells.length));
  const byLine = new Map(sheet.rows.map(row => [row.line, row.cells]));
  // A short run of empty lines is shown, so that the sheet looks as it does in a spreadsheet.
  const lines = sheet.rows.flatMap(({line}, i) => {
    const gap = Math.min(3, line - 1 - (sheet.rows[i - 1]?.line ?? 0));
    return Array.from({length: Math.max(0, gap) + 1}, (_, back) => line - back).reverse();
  });
  const sample = sheet.rows.slice(0, 60).map(row => row.cells);
  grid?.destroy();
  grid = new Tabulator($('grid'), {
    data: lines.map(line => ({...byLine.get(line), line})),
    index: 'line',
    height: Math.min(290, 62 + 25 * lines.length),
    rowHeight: 25,
    selectableRange: 1,
    selectableRangeColumns: true,
    selectableRangeRows: true,
    selectableRangeAutoFocus: false,
    // Tab leaves the grid, and the arrow keys move in it.
    keybindings: {navNext: false, navPrev: false},
    rowHeader: {field: 'line', frozen: true, width: 52, hozAlign: 'right', headerSort: false, resizable: false},
    columns: Array.from({length: width}, (_, index) => ({
      field: String(index),
      titleFormatter: () => title(index),
      formatter: cell => element('span', '', cell.getValue() ?? ''),
      headerSort: false,
      width: Math.min(170, Math.max(100, ...sample.map(cells => 12 + 7.5 * (cells[index]?.length ?? 0)))),
    })),
    rowFormatter: paint,
  });
  grid.on('tableBuilt', () => {
    // One stop for the Tab key is enough.
    $('grid').querySelector('.tabulator-header').tabIndex = -1;
    reveal(fault().line ?? sheet.table?.top);
  });
}

function reveal(line) {
  if (grid?.initialized && sheet.rows.some(row => row.line === line))
    grid.scrollToRow(line, 'top', false).catch(() => {});
}

function repaint() {
  if (grid?.initialized) grid.getRows().forEach(row => row.getElement().isConnected && paint(row));
}

function showChoices() {
  const pick = file => () => {
    state.shown = file;
    changed();
  };
  const remove = () => {
    state.files = state.files.filter(file => file !== state.shown);
    state.meanings = state.meanings.filter(({name}) => ![state.shown, ...sheet.channels].includes(name));
    pick(state.files[0])();
  };
  refill($('files'), [
    ...state.files.map(file => button(file, pick(file), file === state.shown)),
    ...(isFirst() ? [] : [button('Remove this file', remove)]),
    ...(state.pasted ? [button('Save it, for the command', () => save(new Blob([state.pasted]), state.files[0]))] : []),
  ]);
  const use = number => () => {
    chooseTable({block: String(number)});
    changed();
  };
  const tables = isFirst() && sheet.tables?.length > 1 ? sheet.tables : [];
  const inUse = range => Boolean(sheet.table) && range.startsWith(`${letters(sheet.table.left)}${sheet.table.top}:`);
  refill($('tables'), [
    ...tables.map((range, i) => button(`Table ${i + 1}: ${range}`, use(i + 1), inUse(range))),
    ...(tables.length ? [button('All tables', use('all'), state.fields.block === 'all')] : []),
  ]);
  $('cell-actions').hidden = !isFirst();
  $('sheet-field').hidden = !isFirst() || !(sheet.sheets?.length > 1);
  const open = sheet.table || state.fields.sheet;
  $('form').elements.sheet.replaceChildren(
    new Option('choose a sheet', ''),
    ...(sheet.sheets ?? []).map(name => new Option(name, name, false, Boolean(open) && name === sheet.sheet)),
    new Option('all, each as a pipe', 'all', false, state.fields.sheet === 'all'),
  );
  $('grid-note').textContent =
    sheet.complete === false ? 'Only the start of the sheet is shown. All of it is read.' : '';
  showMeanings(sheet);
}

/** Reads the file again only if something that bears on its cells has changed, or it has been replaced. */
export async function showSheet(afresh) {
  const wanted = [...FOR_ANY_FILE, ...(isFirst() ? FOR_THE_FIRST : [])];
  const question = [['data', state.shown], ...options().filter(([name]) => wanted.includes(name))];
  const key = JSON.stringify(question);
  if (afresh || key !== asked) {
    asked = key;
    // The result says what is wrong with an option. Meanwhile the cells are shown as they are.
    const answer = await run('sheet', 'data', question)
      .catch(() => run('sheet', 'data', question.slice(0, 1)))
      .catch(() => ({rows: [], columns: [], channels: []}));
    if (asked !== key) return;
    sheet = answer;
    drawGrid();
  }
  repaint();
  showChoices();
}

/** Marks the cell that a problem is about, or clears the last mark. */
export function markCell(latest) {
  problem = latest;
  reveal(fault().line);
  repaint();
}

function selection() {
  const [range] = grid.getRanges();
  const lines = range.getRows().map(row => row.getData().line);
  const columns = range.getColumns().map(column => Number(column.getField()));
  return {lines, columns: columns.filter(Number.isInteger)};
}

$('use-selection').addEventListener('click', () => {
  const {lines, columns} = selection();
  if (lines.length < 2) {
    $('grid-note').textContent =
      'First select the header and the readings: drag over them, or hold Shift and use the arrow keys.';
    return;
  }
  const toTheEnd = !sheet.complete && lines.at(-1) === sheet.rows.at(-1).line;
  chooseTable({
    sheet: sheet.sheets.length > 1 ? sheet.sheet : '',
    range: `${letters(columns[0])}${lines[0]}:${letters(columns.at(-1))}${toTheEnd ? '' : lines.at(-1)}`,
  });
  changed();
});

$('set-aside').addEventListener('click', () => {
  const lines = selection().lines.filter(line => line > sheet.table?.top && line <= sheet.table.bottom);
  if (lines.length) toggleAside(lines);
  else $('grid-note').textContent = 'First select a cell in each reading that you want to set aside.';
});
