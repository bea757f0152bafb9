// Builds the page's pieces. What the server sends only ever becomes text nodes, never markup.
export const $ = (id) => document.getElementById(id);

/** Makes an element such as "p.muted", with children that are elements or texts. */
export function make(kind, ...children) {
  const [tag, ...classes] = kind.split(".");
  const node = document.createElement(tag);
  node.className = classes.join(" ");
  node.append(...children.flat().filter(Boolean));
  return node;
}

export const button = (kind, action, ...children) =>
  Object.assign(make(`button${kind}`, ...children), { type: "button", onclick: action });

export const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

const drawn = new WeakMap();

/** Shows a list. An unchanged item keeps its node, and with it the focus, the scroll and whatever was typed. */
export function fill(parent, items, draw, identify = (item) => item) {
  const old = drawn.get(parent) ?? new Map();
  const now = new Map();
  for (const item of items) {
    let key = JSON.stringify(identify(item));
    while (now.has(key)) key += "+";
    now.set(key, old.get(key) ?? draw(item));
  }
  old.forEach((node, key) => now.has(key) || node.remove());
  let before = null;
  for (const node of now.values()) {
    if (node.parentNode !== parent) before ? before.after(node) : parent.prepend(node);
    before = node;
  }
  drawn.set(parent, now);
  return [...now.values()];
}

export const words = (comment) => comment.spans.map((span) => (span.code ? make("code", span.text) : span.text));

export const cost = (comment) =>
  comment.points !== 0 && make("span.pill.rule", `${comment.item} ${comment.points > 0 ? "+" : "−"}${Math.abs(comment.points)}`);

export function fault(found) {
  const title = [make("b", found.title), " ", found.why];
  const facts = found.facts.flatMap(([label, text]) => [make("dt", label), make("dd", text)]);
  return facts.length
    ? make(`details.note.${found.tone}`, make("summary", title), make("dl", facts))
    : make(`p.note.${found.tone}`, title);
}

export function remark(comment, edit) {
  const node = make(
    "div.note.comment",
    make(
      "p",
      words(comment),
      " ",
      cost(comment),
      comment.note && make("span.private", make("b", "Private"), " ", comment.note),
      comment.caveat && make("span.muted", " ", comment.caveat),
    ),
    comment.author ? make("span.muted", comment.author) : button(".edit", () => edit(comment, node), "Edit"),
  );
  return node;
}

export function line(shown, edit) {
  const code = make("div.code", make("code", shown.spans.map((span) => (span.css ? make(`span.${span.css}`, span.text) : span.text))));
  code.dataset.line = shown.number;
  code.tabIndex = -1;
  const node = make(
    shown.spans.length ? "div.line" : "div.line.blank",
    code,
    shown.faults.map(fault),
    shown.remarks.map((comment) => remark(comment, edit)),
  );
  Object.assign(node.dataset, { file: shown.file, line: shown.number });
  return node;
}

export const link = (hash, ...children) => Object.assign(make("a", ...children), { href: `#${hash}` });

export function block(shown) {
  const members = shown.members.map((member) => link(`upload/${member.key}`, member.label));
  const node = make(
    "details.panel.block",
    make("summary", make("b", shown.title), shown.results.map((result) => make(`span.pill.${result.tone}`, result.name))),
    make("div.source"),
    members.length > 0 && make("details.members", make("summary", "Who wrote it"), make("p", members)),
  );
  node.open = shown.open;
  node.dataset.group = shown.group;
  return node;
}

export function entry(work) {
  const state = work.flagged ? "flagged" : work.waiting ? "waiting" : work.empty ? "empty" : "done";
  const marks = make("span.muted", work.empty ? "no code" : work.points);
  return make(`li.${state}`, link(`upload/${work.key}`, make("span.aloud", `${state}: `), make("span.name", work.label), marks));
}

/** Returns what a manual item comes to. One that is not set counts from its maximum. */
export const earned = (item) => Math.round(Math.max(0, Number(item.start || item.max) + item.added) * 100) / 100;

export function manual(item, set) {
  const input = Object.assign(make("input"), { defaultValue: item.start, disabled: !!item.other && !item.waiting && item.rows.length === 0, inputMode: "decimal", autocomplete: "off" });
  input.dataset.item = item.item;
  input.onchange = () => set(input);
  const sum = item.added !== 0 && `Comments ${item.added < 0 ? "take" : "add"} ${Math.abs(item.added)}, which makes ${earned(item)}.`;
  return make(
    "label.manual",
    make("h2", item.item, " ", make("kbd", "m")),
    make("p", input, ` of ${item.max}`),
    make("p.muted", item.start === "" && !item.waiting ? "Decided in a sheet." : sum),
    item.other && make("p.muted", `Set by ${item.other}`),
  );
}
