// Sorts and filters the table of students. Without this, the table is complete and in its first order.
const table = document.querySelector("table.students");
const body = table.tBodies[0];
const rows = [...body.rows];
const heads = [...table.tHead.rows[0].cells];
const filter = document.getElementById("filter");
const collator = new Intl.Collator(undefined, { numeric: true });
const nameOf = (row) => row.querySelector(".name").textContent;
const tagsOf = (row) => (row.dataset.tags ?? "").split(" ").filter(Boolean);

// A page on disk is loaded afresh on Back, so the view is kept in its entry of the browser's history.
const view = { column: -1, descending: false, text: "", tag: "", ...history.state };
const remember = () => history.replaceState(view, "");
addEventListener("hashchange", remember);

// "stefan" finds "Ștefan", and "lukasz" finds "Łukasz", whose stroke is no accent to Unicode.
const PLAIN = { ł: "l", ø: "o", đ: "d", ð: "d", ħ: "h", ı: "i", ß: "ss", æ: "ae", œ: "oe", þ: "th" };
const folded = (text) =>
  text.normalize("NFKD").replace(/[\p{M}'’]/gu, "").toLowerCase().replace(/[^\0-\x7f]/g, (c) => PLAIN[c] ?? c);
const words = new Map(rows.map((row) => [row, folded(`${nameOf(row)} ${row.dataset.find ?? ""}`)]));

function sort() {
  const head = heads[view.column];
  if (!head?.dataset.sort) return;
  const number = (cell) => Number(cell.dataset.value ?? (cell.textContent || -1)); // blank: no mark
  const value = (row) => number(row.cells[view.column]);
  const compare =
    head.dataset.sort === "number" ? (a, b) => value(a) - value(b) : (a, b) => collator.compare(nameOf(a), nameOf(b));
  heads.forEach((other) => other.removeAttribute("aria-sort"));
  head.setAttribute("aria-sort", view.descending ? "descending" : "ascending");
  body.append(...[...rows].sort(view.descending ? (a, b) => compare(b, a) : compare));
}

function narrow() {
  const wanted = folded(view.text).split(/[\s,]+/);
  for (const row of rows) {
    row.hidden = !wanted.every((word) => words.get(row).includes(word)) || (!!view.tag && !tagsOf(row).includes(view.tag));
  }
  chips.forEach((chip) => chip.setAttribute("aria-pressed", chip.value === view.tag));
  const shown = rows.filter((row) => !row.hidden).length;
  count.textContent = shown === rows.length ? "" : `${shown} of ${rows.length} shown`;
}

function button(content, change, show) {
  const made = document.createElement("button");
  made.append(...content);
  made.addEventListener("click", () => {
    change();
    show();
    remember();
  });
  return made;
}

for (const head of heads.filter((cell) => cell.dataset.sort)) {
  const turn = () => {
    view.descending = view.column === head.cellIndex ? !view.descending : head.dataset.sort === "number";
    view.column = head.cellIndex;
  };
  head.append(button([...head.childNodes], turn, sort));
}

const tags = rows.flatMap(tagsOf);
const chips = [...new Set(tags)].sort().map((tag) => {
  const label = `${tag} ${tags.filter((other) => other === tag).length}`;
  return Object.assign(button([label], () => (view.tag = view.tag === tag ? "" : tag), narrow), { value: tag });
});
const count = Object.assign(document.createElement("span"), { className: "muted", role: "status" });
const bar = Object.assign(document.createElement("p"), { className: "narrow" });
bar.append(count, ...chips);
filter.before(bar);
if (!tags.includes(view.tag)) view.tag = "";

// The browser would put the text back too, but later, and without a word to this script.
filter.autocomplete = "off";
filter.value = view.text;
filter.hidden = false;
filter.addEventListener("input", () => {
  view.text = filter.value;
  narrow();
  remember();
});
sort();
narrow();
