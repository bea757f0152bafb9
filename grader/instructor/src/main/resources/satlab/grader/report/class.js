// Sorts and filters the table of students. Without this, the table is complete and in its first order.
const table = document.querySelector("table.students");
const body = table.tBodies[0];
const rows = [...body.rows];
const heads = [...table.tHead.rows[0].cells];
const collator = new Intl.Collator(undefined, { numeric: true });
const nameOf = (row) => row.querySelector(".name").textContent;

function sortBy(head) {
  const numeric = head.dataset.sort === "number";
  const previous = head.getAttribute("aria-sort");
  const descending = previous ? previous === "ascending" : numeric;
  const number = (cell) => Number(cell.dataset.value ?? (cell.textContent || -1)); // blank: no mark
  const value = (row) => number(row.cells[head.cellIndex]);
  const compare = numeric ? (a, b) => value(a) - value(b) : (a, b) => collator.compare(nameOf(a), nameOf(b));
  heads.forEach((other) => other.removeAttribute("aria-sort"));
  head.setAttribute("aria-sort", descending ? "descending" : "ascending");
  body.append(...[...rows].sort(descending ? (a, b) => compare(b, a) : compare));
}

for (const head of heads.filter((cell) => cell.dataset.sort)) {
  const button = document.createElement("button");
  button.append(...head.childNodes);
  button.addEventListener("click", () => sortBy(head));
  head.append(button);
}

// "stefan" finds "Ștefan".
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const filter = document.getElementById("filter");
filter.hidden = false;
filter.addEventListener("input", () => {
  const wanted = folded(filter.value.trim());
  rows.forEach((row) => (row.hidden = !folded(nameOf(row)).includes(wanted)));
});
