// The frame's shortcuts, and files and cells that are dropped or pasted.
import { keep as keepState, keepTyped, resume } from "./drafts.js";

export { discard, list, read } from "./drafts.js";

const yamlBox = ".yaml textarea";
const picker = () => document.getElementById("picked");
const hasFiles = event => event.dataTransfer.types.includes("Files");

// A field with typing of its own in it undoes that first.
const undoesItself = field => field.matches("input:is(:not([type]), [type=text], [type=search]), textarea") && !field.matches(yamlBox) && field.value !== field.dataset.shown;

export function keep(state, isAnotherModel) {
  keepState(state, isAnotherModel);
  document.title = state.name ? `${state.text === state.saved ? "" : "● "}${state.name} – Shaftline` : "Shaftline";
}

export async function download(name, stream) {
  const href = URL.createObjectURL(new Blob([await stream.arrayBuffer()]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

export function start(folder, bench) {
  const act = (event, action, text = "") => {
    event.preventDefault();
    bench.invokeMethodAsync("Act", action, text);
  };

  document.addEventListener("keydown", event => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    const action = { s: "save", y: "redo", z: event.shiftKey ? "redo" : "undo" }[event.key.toLowerCase()];
    if (action === "save" || (action && !undoesItself(event.target))) act(event, action);
  });
  document.addEventListener("input", ({ target }) => target.matches(yamlBox) && keepTyped(target.value));
  document.addEventListener("paste", event => {
    const text = event.clipboardData.getData("text/plain");
    if (text && document.querySelector(".start") && !event.target.matches("input, textarea")) act(event, "paste", text);
  });
  document.addEventListener("click", ({ target }) => target.closest("[data-picks]") && Object.assign(picker(), { value: "" }).click());
  document.addEventListener("dragover", event => hasFiles(event) && event.preventDefault());
  document.addEventListener("drop", event => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    const first = new DataTransfer();
    first.items.add(event.dataTransfer.files[0]);
    Object.assign(picker(), { files: first.files }).dispatchEvent(new Event("change", { bubbles: true }));
  });
  return resume(folder);
}
