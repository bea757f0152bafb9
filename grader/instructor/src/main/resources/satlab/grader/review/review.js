// Loads what the address names, sends edits, and follows the keys. The page holds no mark that the sheet does not.
import * as editor from "./editor.js";
import * as parts from "./parts.js";
const { $, button, count, fill, make } = parts;

const main = document.querySelector("main");
const dismissed = new Set();
const last = { upload: "", exercise: "" };
let overview = null;
let exercises = [];
let view = null; // { kind: "upload" or "exercise", name, data }
let cursor = null; // { group, file, line }
let failure = "";
let pending = 0;
let queue = Promise.resolve();

async function ask(path, edit) {
  const options = edit && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(edit) };
  const reply = await fetch(path, options).catch(() => {
    throw new Error("satlab review has stopped. Copy any text that is still open here, and start it again.");
  });
  if (!reply.ok) throw new Error(await reply.text());
  return reply.json();
}

/** Runs tasks one after another, so that quick keys act in their order. It resolves to undefined after a failure. */
function inTurn(task) {
  document.body.ariaBusy = ++pending > 0;
  queue = queue
    .then(task)
    .catch((fault) => void (failure ||= fault.message))
    .finally(() => {
      document.body.ariaBusy = --pending > 0;
      drawBanners();
    });
  return queue;
}

async function load(kind = view?.kind, name = view?.name) {
  if (kind === "exercise") {
    if (exercises.length === 0) $("saved").textContent = "Grouping the answers…";
    exercises = await ask("exercises");
    if ($("saved").textContent.endsWith("…")) $("saved").textContent = "";
    name ||= exercises[0]?.name;
  }
  overview = await ask("class");
  if (kind !== "exercise" && !overview.works.some((work) => work.key === name)) {
    name = (overview.works.find(isLeft) ?? overview.works[0])?.key;
  }
  kind = kind === "exercise" ? kind : "upload";
  const data = name && (await ask(`${kind}/${encodeURIComponent(name)}`));
  const moved = kind !== view?.kind || name !== view?.name;
  // A comment that was begun while this loaded is for the code that was on the screen.
  if (moved && editor.isOpen()) return;
  view = { kind, name, data };
  last[kind] = name;
  draw(moved);
}

/** Says "Saved" only once the server has the edit on disk. */
async function save(edit) {
  $("saved").textContent = "Saving…";
  try {
    await ask("edit", edit);
    failure = "";
    $("saved").textContent = `Saved in ${overview.sheet}`;
  } catch (fault) {
    failure = `Not saved, for ${$("heading").textContent}. ${fault.message}`;
    $("saved").textContent = "Not saved";
  }
  const saved = failure === "";
  await load().catch((fault) => (failure ||= fault.message));
  return saved;
}

/** Moves on, unless that would drop a comment that is being written. */
function go(kind, name, record = true) {
  if (editor.isDirty()) return keepWriting();
  editor.close();
  return inTurn(async () => {
    await load(kind, typeof name === "function" ? name() : name);
    history[record ? "pushState" : "replaceState"](null, "", `#${view.kind}/${view.name ?? ""}`);
  });
}

function keepWriting() {
  $("saved").textContent = "Save or cancel this comment first";
  editor.focus();
}

const isLeft = (work) => work.waiting || work.flagged;
const upload = () => (view?.kind === "upload" ? view.data : null);
const about = () => (upload() ? { work: upload().key, version: upload().version } : { exercise: view.name });

function drawBanners() {
  const told = [failure, ...(overview?.problems ?? []), ...(overview?.notices ?? [])];
  const dismiss = (text) => {
    text === failure ? (failure = "") : dismissed.add(text);
    drawBanners();
  };
  fill($("banners"), told.filter((text) => text && !dismissed.has(text)), (text) =>
    make(text === failure ? "p.bad" : "p.rule", make("span", text), button("", () => dismiss(text), "Dismiss")),
  );
}

function draw(moved) {
  const left = overview.works.filter(isLeft).length;
  document.title = `${overview.title}: review`;
  $("title").textContent = overview.title;
  $("about").textContent = overview.marker + overview.about;
  $("left").textContent = left ? `${left} of ${overview.works.length} left` : "Nothing left";
  Object.assign($("progress"), { max: overview.works.length || 1, value: overview.works.length - left });
  drawList(moved);
  drawSide();
  const hadFocus = main.contains(document.activeElement);
  drawMain();
  if (moved) {
    $("why").value = "";
    main.scrollTop = 0;
    cursor = null;
    point(stops()[0] ?? lines()[0]);
  } else if (editor.isOpen()) {
    editor.keepInPlace();
  } else if (hadFocus && document.activeElement === document.body) {
    point(current());
  }
  current()?.classList.add("current");
}

function drawList(moved) {
  const byUpload = view.kind === "upload";
  $("by-student").ariaPressed = byUpload;
  $("by-exercise").ariaPressed = !byUpload;
  const exercise = ({ name, groups }) =>
    make("li", parts.link(`exercise/${name}`, make("code.name", name), make("span.muted", String(groups))));
  const items = byUpload ? overview.works : exercises;
  fill($("list"), items, byUpload ? parts.entry : exercise).forEach((node, at) => {
    const shown = (items[at].key ?? items[at].name) === view.name;
    node.firstChild.ariaCurrent = shown ? "page" : null;
    node.firstChild.tabIndex = shown ? 0 : -1;
    if (shown && moved) node.scrollIntoView({ block: "nearest" });
  });
  narrow();
}

const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("ł", "l");
const narrow = () =>
  [...$("list").children].forEach((row) => (row.hidden = !plain(row.querySelector(".name").textContent).includes(plain($("find").value.trim()))));

function drawMain() {
  const { data } = view;
  const one = upload();
  $("heading").textContent = data ? (one?.label ?? data.name) : "Nothing to read";
  $("summary").textContent = !data
    ? ""
    : one
      ? [one.score, one.ids].filter(Boolean).join(" · ")
      : `${count(data.blocks.length, "different answer")}, leaving aside layout, comments and local names.` +
        (data.without ? ` No such method: ${count(data.without, "upload")}.` : "") +
        " Equal answers say nothing about copying.";
  fill($("results"), one?.results ?? [], (result) =>
    Object.assign(button(`.pill.${result.tone}`, () => point(find({ group: "", ...result }), true), result.name), { title: result.outcome, tabIndex: -1 }),
  (result) => [view.name, result]);
  fill($("general"), [...(one?.faults ?? []), ...(one?.remarks ?? [])], (note) => (note.rows ? parts.remark(note, change) : parts.fault(note)));
  const blocks = data?.blocks ?? [];
  fill($("blocks"), blocks, parts.block, (block) => [view.name, one?.version, block.group, block.title]).forEach((node, at) =>
    fill(node.querySelector(".source"), blocks[at].lines, (line) => parts.line(line, change)),
  );
}

function drawSide() {
  const one = upload();
  $("settle").hidden = !one?.flags.length;
  $("marking").hidden = !one;
  fill($("flags"), one?.flags ?? [], (flag) => make("li", flag));
  fill($("decisions"), one?.decisions ?? [], (row) => make("li", row));
  const typing = $("manual").contains(document.activeElement) && document.activeElement;
  fill($("manual"), one?.manual ?? [], (item) => parts.manual(item, setManual), (item) => [view.name, item]);
  if (typing && !typing.isConnected) {
    const again = inputs().find((input) => input.dataset.item === typing.dataset.item && typing.dataset.work === view.name);
    if (again) Object.assign(again, isTyped(typing) ? { value: typing.value } : {}).focus();
  }
  inputs().forEach((input) => (input.dataset.work = view.name));
  const unset = (one?.manual ?? []).filter((item) => item.waiting);
  const gives = unset.map((item) => `${item.item} ${parts.earned(item)}`);
  $("done").firstChild.textContent = gives.length ? `Give ${gives.join(", ")} and go on` : "Go on";
  $("advice").textContent = overview.reusable.length
    ? "Click one, or press its number, to put it on the current line."
    : "Click a line to comment on it. What you write is listed here, to use again.";
  fill($("reusable"), overview.reusable.map((comment, at) => ({ ...comment, at })), (comment) =>
    make(
      "li",
      button(".use", () => reuse(comment), comment.at < 9 && make("kbd", String(comment.at + 1)), make("span", parts.words(comment), " ", parts.cost(comment))),
      make("p.muted", count(comment.students, "student"), button(".edit", () => change({ ...comment, reusable: comment.key }), "Edit")),
    ),
  );
}

const inputs = () => [...$("manual").querySelectorAll("input:enabled")];
const lines = () => [...main.querySelectorAll(".block[open] .line:not(.blank)")];
const placeOf = (node) => ({ group: node.closest(".block").dataset.group, file: +node.dataset.file, line: +node.dataset.line });
const find = ({ group, file, line }) => main.querySelector(`.block[data-group="${group}"] .line[data-file="${file}"][data-line="${line}"]`);
const current = () => cursor && find(cursor);

/** Returns the first line of each exercise, or of each group. */
const stops = () =>
  (upload()?.results.map((result) => find({ group: "", ...result })) ?? [...main.querySelectorAll(".source > :first-child")]).filter(Boolean);

function point(node, centre = false) {
  if (!node) return main.focus();
  main.querySelector(".current")?.classList.remove("current");
  cursor = placeOf(node);
  node.closest(".block").open = true;
  node.classList.add("current");
  node.firstChild.focus({ preventScroll: true });
  node.scrollIntoView({ block: centre ? "center" : "nearest" });
}

/** Goes to the nearest of some lines, after the current one or before it. */
function step(among, by, centre) {
  const side = by > 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
  const from = current();
  const ordered = lines().filter((node) => (!among || among.includes(node)) && (!from || from.compareDocumentPosition(node) & side));
  point(ordered.at(by > 0 ? 0 : -1) ?? from, centre);
}

function write(options) {
  if (editor.isDirty()) return keepWriting();
  editor.close();
  editor.open({ overview, closed: () => point(current()), ...options });
}

function comment(place) {
  if (!view.data) return;
  write({
    students: view.data.blocks.find((block) => block.group === (place?.group ?? ""))?.students,
    place: (form) => ((place && find(place)) || $("general")).after(form),
    send: (edit) => inTurn(() => save({ ...edit, ...about(), ...place })),
  });
}

function change(old, node) {
  const place = node?.closest(".line") && placeOf(node.closest(".line"));
  if (place && !editor.isDirty()) point(find(place));
  write({
    comment: old,
    place: (form) => ((place && find(place)) || $("general")).after(form),
    send: (edit) => inTurn(() => save(edit)),
  });
}

function reuse(known) {
  if (editor.isNew()) return editor.reuse(known);
  if (!known || !current()) return;
  const edit = { kind: "COMMENT", reusable: known.key, ...about(), ...cursor };
  inTurn(() => save(edit));
}

const isTyped = (input) => input.value.trim() !== input.defaultValue;
const itemOf = (input) => upload()?.manual.find((known) => known.item === input.dataset.item);

/** Resolves to whether the points are on disk. It compares them with what is shown, as Enter and a change both call it. */
async function savePoints(work, item, typed) {
  if (work.work !== upload()?.key || !item) return false;
  const same = item.start === "" ? typed === "" : !item.waiting && Number(typed.replace(",", ".") || NaN) === Number(item.start);
  return same || save({ kind: "SET", ...work, item: item.item, points: typed, rows: item.rows });
}

function setManual(input) {
  const [work, typed] = [about(), input.value.trim()];
  inTurn(() => savePoints(work, itemOf(input), typed));
}

function done() {
  if (editor.isDirty()) return keepWriting();
  const work = upload() && about();
  inTurn(async () => {
    // A second press must not give full marks to an upload that has only just appeared, nor hide a failed save.
    if (!work || work.work !== upload()?.key) return;
    for (const input of inputs().filter(isTyped)) {
      if (!(await savePoints(work, itemOf(input), input.value.trim()))) return;
    }
    for (const item of upload().manual.filter((known) => known.waiting)) {
      if (!(await savePoints(work, item, item.start || String(item.max)))) return;
    }
    const at = overview.works.findIndex((known) => known.key === work.work);
    const rest = [...overview.works.slice(at + 1), ...overview.works.slice(0, at)];
    const next = rest.find(isLeft) ?? (overview.items.length ? null : overview.works[at + 1]);
    if (next) go("upload", next.key);
    else if (!overview.works.some(isLeft)) $("saved").textContent = `All is in ${overview.sheet}. Run grade-class again for the grades.`;
  });
}

function neighbour(by) {
  const names = view.kind === "upload" ? overview.works.map((work) => work.key) : exercises.map((exercise) => exercise.name);
  return names[names.indexOf(view.name) + by] ?? view.name;
}

const KEYS = {
  j: () => step(null, 1),
  k: () => step(null, -1),
  ArrowDown: () => step(null, 1),
  ArrowUp: () => step(null, -1),
  "]": () => step(stops(), 1, true),
  "[": () => step(stops(), -1, true),
  f: () => step(lines().filter((node) => node.children.length > 1), 1, true),
  c: () => current() && comment(cursor),
  e: () => current()?.querySelector(".edit")?.click(),
  g: () => upload() && comment(null),
  m: () => inputs()[0]?.select(),
  r: () => $("why").focus(),
  d: done,
  n: () => go(view.kind, () => neighbour(1)),
  p: () => go(view.kind, () => neighbour(-1)),
  v: () => (view.kind === "upload" ? $("by-exercise") : $("by-student")).click(),
  "/": () => $("find").select(),
  "?": () => $("keys").showModal(),
};

addEventListener("keydown", (event) => {
  const { key, target } = event;
  // AltGr, which some keyboards need for brackets, arrives as Ctrl and Alt together.
  if (!view || $("keys").open || event.metaKey || (event.ctrlKey !== event.altKey && !"[]".includes(key))) return;
  if (target.matches("input")) {
    if (key === "Enter" && target === $("find")) $("list").querySelector("li:not([hidden]) a")?.click();
    const isPoints = inputs().includes(target);
    if (key === "Enter" && isPoints) setManual(target);
    if (key === "Enter" && isPoints && target !== inputs().at(-1)) inputs()[inputs().indexOf(target) + 1].select();
    else if (key === "Escape" || (key === "Enter" && isPoints)) point(current());
    return;
  }
  const action = /^[1-9]$/.test(key) ? () => reuse(overview.reusable[key - 1]) : KEYS[key === "Enter" && target.matches(".code") ? "c" : key];
  if (!action) return;
  event.preventDefault();
  if (!event.repeat || /^[jknpA\][]/.test(key)) action();
});

main.addEventListener("click", (event) => {
  const node = event.target.closest(".code")?.parentNode;
  if (!node || !getSelection().isCollapsed) return;
  if (editor.isDirty()) return keepWriting();
  editor.close();
  point(node);
  comment(cursor);
});

const follow = (hash, record) => go(hash.slice(1).split("/")[0], decodeURIComponent(hash.split("/")[1] ?? ""), record);
addEventListener("click", (event) => {
  const link = event.target.closest("a");
  if (!link || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  follow(link.hash, true);
});
addEventListener("popstate", () => follow(location.hash, false));
addEventListener("focus", () => view && !editor.isOpen() && inTurn(() => load()));
addEventListener("beforeunload", (event) => (editor.isDirty() || $("saved").textContent === "Saving…") && event.preventDefault());

$("settle").onsubmit = (event) => {
  event.preventDefault();
  const edit = { kind: "RESOLVE", ...about(), text: $("why").value, flags: upload().flags };
  inTurn(async () => (await save(edit)) && point(current()));
};
$("find").oninput = narrow;
$("done").onclick = done;
$("overall").onclick = KEYS.g;
$("help").onclick = KEYS["?"];
for (const [id, kind] of [["by-student", "upload"], ["by-exercise", "exercise"]]) {
  $(id).onclick = () => {
    $("find").value = "";
    go(kind, last[kind]);
  };
}
follow(location.hash, false);
