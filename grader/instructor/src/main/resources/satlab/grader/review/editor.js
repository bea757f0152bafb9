// The form for one comment. It stays open, with its text, until the server has the comment on disk.
import { $, button, cost, count, make, words } from "./parts.js";

const form = $("editor");
const [text, points, item, note, everywhere] = ["text", "points", "item", "note", "everywhere"].map($);
const typed = () => JSON.stringify([text.value, points.value, note.value]);
let session = null;

export const isOpen = () => session !== null;
export const isDirty = () => isOpen() && typed() !== session.atStart;
export const focus = () => text.focus();

/**
 * Opens the form. `place(form)` puts it on the page, `send(edit)` resolves to whether it was saved, and `comment` is
 * the one to change, if any.
 */
export function open({ place, send, overview, comment, students = 1, closed }) {
  const items = [...new Set([...overview.items, comment?.item].filter(Boolean))];
  const uses = overview.reusable.find((known) => known.key === comment?.reusable)?.students ?? 0;
  text.value = comment?.text ?? "";
  note.value = comment?.note ?? "";
  points.value = comment?.points ? -comment.points : "";
  item.replaceChildren(...items.map((name) => new Option(name, name, false, name === comment?.item)));
  $("cost").hidden = items.length === 0;
  const here = comment?.rows?.length ?? 0;
  everywhere.checked = uses > 0;
  $("scope").hidden = here === 0 || uses <= here;
  $("scope").lastElementChild.textContent = `Change it for all ${uses} who have it`;
  $("remove").hidden = here === 0;
  note.hidden = !!comment && here === 0;
  const reach = comment ? (here === 0 ? uses : 1) : students;
  $("save").textContent = reach > 1 ? `Save for ${count(reach, "student")}` : "Save";
  session = { place, send, overview, comment, closed, atStart: typed(), busy: false };
  form.hidden = false;
  place(form);
  suggest();
  text.focus();
  form.scrollIntoView({ block: "nearest" });
}

export function close() {
  const ended = session;
  session = null;
  form.hidden = true;
  document.body.append(form);
  ended?.closed();
}

/** Puts the form back if what it stood in was drawn afresh. */
export function keepInPlace() {
  if (isOpen() && !form.isConnected) {
    session.place(form);
    text.focus();
  }
}

async function send(edit) {
  const mine = session;
  if (mine.busy) return;
  mine.busy = true;
  const saved = await mine.send(edit);
  mine.busy = false;
  if (saved && session === mine) close();
}

export const reuse = (comment) => send({ kind: "COMMENT", reusable: comment.key, note: note.value });
export const isNew = () => isOpen() && !session.comment;

function suggest() {
  const wanted = text.value.toLowerCase().split(/\s+/).filter(Boolean);
  const like = session.overview.reusable.filter((known) => wanted.every((word) => known.text.toLowerCase().includes(word)));
  const shown = session.comment || wanted.length === 0 ? [] : like.slice(0, 4);
  $("suggestions").replaceChildren(...shown.map((known) => button("", () => reuse(known), make("span.muted", "Reuse "), words(known), " ", cost(known))));
}

form.onsubmit = (event) => {
  event.preventDefault();
  const said = { text: text.value, note: note.value, item: item.value, points: points.value };
  const { comment } = session;
  send(
    comment
      ? { kind: "CHANGE", ...said, rows: comment.rows, reusable: everywhere.checked ? comment.reusable : "" }
      : { kind: "COMMENT", ...said },
  );
};
form.onkeydown = (event) => {
  if (event.key === "Escape") close();
  if (event.key === "Enter" && event.target === text && !event.shiftKey && !event.isComposing) {
    event.preventDefault();
    form.requestSubmit();
  }
  event.stopPropagation();
};
text.oninput = suggest;
$("cancel").onclick = close;
$("remove").onclick = () => send({ kind: "REMOVE", rows: session.comment.rows });
