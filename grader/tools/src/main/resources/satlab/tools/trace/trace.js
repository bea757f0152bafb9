'use strict';
// Replays what Page.java recorded. It draws the recorded formulas, and works none of them out.
const $ = id => document.getElementById(id);
const [clauses, entries, stepRows, eventRows] = JSON.parse($('run').textContent);
const steps = stepRows.map(([parent, action, literal, reason, added, dropped]) =>
  ({parent, action, literal, reason, added, dropped}));
const events = eventRows.map(([kind, text, top, literal, operands]) => ({kind, text, top, literal, operands}));
const outcome = $('outcome').classList[1];
const MAX_CLAUSES = 600;
const LOG_REACH = 150;
const PLAY_MILLIS = 900;
const WHY = {
  start: 'Nothing is assumed yet. Step on with Next or the right arrow key.',
  decide: 'A guess. If it leads to a conflict, a backjump may undo it.',
  unit: 'That clause had one literal left, so the literal must be true.',
  pure: 'Its complement occurs in no current clause, so assuming it costs nothing.',
  conflict: 'An empty clause cannot be satisfied. Learning works out which assumptions are to blame.',
  resolve: 'A forced literal is traded for the other literals of the clause that forced it.',
  learn: 'Every model must satisfy this clause, and the present assumptions do not.',
  backjump: 'Back to the oldest step at which the learned clause is a unit. It joins every step that is kept.',
};
let at = 0;
let timer = null;

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

function button(className, index, ...children) {
  const made = element('button', className, ...children);
  made.onclick = () => jump(index);
  return element('li', '', made);
}

/** Draws literals in braces; `look` gives each one its class, and "removed" strikes it out. */
function braces(literals, look = () => '') {
  const parts = literals.flatMap((literal, i) =>
    [i ? ', ' : '', look(literal) === 'removed' ? element('s', '', literal) : element('span', look(literal), literal)]);
  return ['{', ...parts, '}'];
}

/** Returns the steps of a history, oldest first. */
function path(top) {
  const found = [];
  for (let step = top; step >= 0; step = steps[step].parent) found.push(steps[step]);
  return found.reverse();
}

function formulaOf(history) {
  const formula = new Set();
  for (const step of history) {
    step.dropped.forEach(entry => formula.delete(entry));
    step.added.forEach(entry => formula.add(entry));
  }
  return formula;
}

// A clause keeps one place on the page, the order in which it was first an original.
const places = new Map();
entries.forEach(([, original]) => places.has(original) || places.set(original, places.size));
const given = new Set(steps.length ? steps[0].added.map(entry => entries[entry][1]) : []);

/** Returns a card for each current clause, and for each original that is no longer in the formula. */
function cards(history, before) {
  const formula = formulaOf(history);
  const assumed = new Set(history.map(step => step.literal));
  const live = new Set([...formula].map(entry => entries[entry][1]));
  const wasLive = new Set([...before].map(entry => entries[entry][1]));
  const all = [...formula].map(entry => {
    const [current, original] = entries[entry];
    const state = ['empty', 'unit'][clauses[current].length] || 'open';
    return {original, current: clauses[current], state, changed: at > 0 && !before.has(entry)};
  });
  for (const entry of history.length ? history[0].added : []) {
    const original = entries[entry][1];
    const state = clauses[original].some(literal => assumed.has(literal)) ? 'satisfied' : 'merged';
    if (!live.has(original)) all.push({original, state, changed: wasLive.has(original)});
  }
  for (const card of all) {
    card.look = literal => card.current
      ? (card.current.includes(literal) ? '' : 'removed')
      : (assumed.has(literal) ? 'true' : '');
  }
  return all.sort((a, b) => places.get(a.original) - places.get(b.original));
}

function showClauses(history) {
  const all = cards(history, formulaOf(path(at > 0 ? events[at - 1].top : -1)));
  const listed = all.filter(card => card.current || card.changed || !$('hide').checked);
  const urgent = card => card.changed || card.state === 'empty' || card.state === 'unit';
  const kept = new Set([...listed.filter(urgent), ...listed.filter(card => !urgent(card))].slice(0, MAX_CLAUSES));
  $('clauses').replaceChildren(...listed.filter(card => kept.has(card)).map(card => {
    // A wrong solution may put in a literal that the original never had.
    const literals = [...new Set([...clauses[card.original], ...(card.current || [])])];
    const classes = `clause ${card.state}${given.has(card.original) ? '' : ' learned'}${card.changed ? ' changed' : ''}`;
    const made = element('li', classes, ...braces(literals, card.look));
    made.title = card.current ? `now {${card.current.join(', ')}}` : card.state;
    return made;
  }));
  $('clauses').classList.toggle('many', all.length > 40);
  $('tally').textContent = `${all.filter(card => card.current).length} of ${all.length} left`;
  $('more').textContent = listed.length > kept.size ? `${listed.length - kept.size} more are not drawn.` : '';
  reveal($('clauses'), ['.empty', '.unit', '.changed'].map(s => $('clauses').querySelector(s)).find(Boolean));
}

function showHistory(history) {
  const undone = events[at].kind === 'backjump' && at > 0 ? path(events[at - 1].top).slice(history.length) : [];
  let level = 0;
  const rows = [...history, ...undone].map((step, i) => {
    level += step.action === 'Decide' ? 1 : 0;
    const kind = step.action === 'Nop' ? 'start' : step.action.toLowerCase();
    const note = step.reason >= 0 ? braces(clauses[step.reason]) : [step.action === 'Decide' ? `guess ${level}` : ''];
    return element('li', i < history.length ? kind : `${kind} undone`,
      element('b', '', step.literal ? `${step.action} ${step.literal}` : step.action), element('small', '', ...note));
  });
  const pivot = history.findLastIndex(step => step.literal !== 0 && step.literal === events[at].literal);
  const focus = rows[pivot < 0 ? history.length - 1 : pivot];
  focus?.classList.add('focus');
  $('history').replaceChildren(...rows.reverse());
  $('history').scrollTop = 0;
  reveal($('history'), focus);
}

function derivationRow(label, clause, pivot, className = '') {
  return element('div', className, element('small', '', label),
    element('span', 'clause', ...braces(clauses[clause], literal => literal === pivot ? 'pivot' : '')));
}

/** Shows the latest conflict's resolutions, as far as they have gone. */
function showDerivation() {
  const conflicts = indexes('conflict').filter(index => index <= at);
  const rows = [];
  let derived = -1;
  const since = conflicts.length ? events.slice(conflicts.at(-1), at + 1) : [];
  for (const {kind, literal, operands} of since.filter(event => event.operands.length)) {
    if (kind === 'resolve') {
      // Redraws the clause so far with its pivot, unless the code went on from some other clause.
      const label = operands[1] === derived ? rows.pop().firstChild.textContent : 'takes';
      rows.push(derivationRow(label, operands[1], -literal), derivationRow(`resolve on ${literal}`, operands[0], literal));
      rows.push(derivationRow('gives', derived = operands[2]));
    } else if (kind === 'conflict') {
      rows.push(derivationRow('starts from', derived = operands[0]));
    } else if (kind === 'learn') {
      if (operands[0] === derived && rows.length > 1) rows.pop();
      rows.push(derivationRow('learned', operands[0], 0, 'result'));
    }
  }
  $('which').textContent = conflicts.length ? `of conflict ${conflicts.length}` : '';
  $('derivation').replaceChildren(...(rows.length ? rows : [element('p', 'quiet', 'No conflict so far.')]));
  const lessons = indexes('learn').filter(index => index <= at && events[index].operands.length);
  $('lessons').replaceChildren(...lessons.slice(-MAX_CLAUSES).map(index =>
    button('clause learned', index, ...braces(clauses[events[index].operands[0]]))));
  $('lessons').scrollTop = $('lessons').scrollHeight;
  $('derivation').scrollTop = $('derivation').scrollHeight;
}

function showLog() {
  const from = Math.max(0, at - LOG_REACH);
  const hadFocus = $('log').contains(document.activeElement);
  const rows = events.slice(from, at + LOG_REACH).map((event, i) => {
    const row = button(`${tone(event)}${from + i > at ? ' ahead' : ''}`, from + i, event.text);
    row.firstChild.tabIndex = from + i === at ? 0 : -1;
    return row;
  });
  $('log').replaceChildren(...rows);
  const current = rows[at - from];
  current.firstChild.setAttribute('aria-current', 'step');
  if (hadFocus) current.firstChild.focus({preventScroll: true});
  $('log').scrollTop = current.offsetTop - ($('log').clientHeight - current.offsetHeight) / 2;
}

/** Scrolls one panel, and never the page, to a row that is out of sight. */
function reveal(panel, row) {
  if (row && (row.offsetTop < panel.scrollTop || row.offsetTop + row.offsetHeight > panel.scrollTop + panel.clientHeight)) {
    panel.scrollTop = row.offsetTop - panel.clientHeight / 2;
  }
}

const tone = event => event.kind === 'end' ? outcome : event.kind;
const indexes = kind => events.flatMap((event, index) => event.kind === kind ? [index] : []);
const nextConflict = () => indexes('conflict').find(index => index > at);
const previousConflict = () => indexes('conflict').findLast(index => index < at);

function show(index) {
  at = Math.max(0, Math.min(events.length - 1, index));
  const event = events[at];
  const standing = path(event.top);
  const last = at === events.length - 1;
  const refuted = event.kind === 'learn' && clauses[event.operands[0]]?.length === 0;
  $('now').className = tone(event);
  $('what').textContent = event.text;
  $('why').textContent = refuted ? 'To learn the empty clause is to claim that there is no model.' : WHY[event.kind] || '';
  $('position').textContent = `${at + 1} / ${events.length}`;
  $('slider').value = at + 1;
  const idle = {first: at === 0, back: at === 0, next: last, last, conflict: nextConflict() === undefined};
  Object.entries(idle).forEach(([id, disabled]) => $(id).setAttribute('aria-disabled', disabled));
  document.querySelector('main').classList.toggle('deriving', ['resolve', 'learn'].includes(event.kind));
  showClauses(standing);
  showHistory(standing);
  showDerivation();
  showLog();
  if (last) pause();
}

/** Moves at the reader's request, and keeps the place in the address so that it can be linked to. */
function jump(index) {
  pause();
  show(index ?? at);
  // Browsers refuse a flood of these, which a held key would make.
  clearTimeout(jump.pending);
  jump.pending = setTimeout(() => history.replaceState(null, '', `#${at + 1}`), 200);
}

function pause() {
  clearInterval(timer);
  timer = null;
  $('play').textContent = 'Play';
}

function play() {
  if (timer !== null) return jump(at);
  show(at === events.length - 1 ? 0 : at + 1);
  timer = setInterval(() => show(at + 1), PLAY_MILLIS);
  $('play').textContent = 'Pause';
}

const actions = {
  first: () => jump(0),
  back: () => jump(at - 1),
  next: () => jump(at + 1),
  last: () => jump(events.length - 1),
  conflict: () => jump(nextConflict()),
  play,
};
const keys = {
  home: actions.first,
  arrowleft: actions.back,
  arrowright: actions.next,
  end: actions.last,
  c: event => jump(event.shiftKey ? previousConflict() : nextConflict()),
  p: play,
};
Object.entries(actions).forEach(([id, action]) => { $(id).onclick = action; });
document.addEventListener('keydown', event => {
  const action = keys[event.key.toLowerCase()];
  if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action(event);
  }
});
$('slider').max = events.length;
$('slider').oninput = () => jump($('slider').value - 1);
$('hide').onchange = () => show(at);
const ticks = new Set(indexes('conflict').map(index => Math.round(500 * index / (events.length - 1)) / 5));
$('marks').append(...[...ticks].map(percent => Object.assign(document.createElement('i'), {style: `left: ${percent}%`})));
window.onhashchange = () => show((parseInt(location.hash.slice(1), 10) || 1) - 1);
window.onhashchange();
