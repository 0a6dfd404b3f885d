// One set of listeners for all the controls of the forms, and the keys of the tables.
import { yamlBox } from "./editing-yaml.js";

const controls = "input, select:not(.add), button.summary";
const rowKeys = { ArrowUp: "up", ArrowDown: "down", Delete: "remove", Insert: "insert", Enter: "toggle" };

export function attach(root, pane) {
  if (!root?.isConnected) return { showText() {} };
  const send = (action, path, value) => pane.invokeMethodAsync("Act", action, path ?? "", value ?? "");
  const yaml = yamlBox(root, send);

  async function act(action, path, value, column) {
    const from = document.activeElement;
    const next = await send(action, path, value);
    if (action === "line") yaml.goTo(Number(value));
    else if (next && [from, document.body].includes(document.activeElement)) focusPath(next, column);
  }

  function focusPath(path, column) {
    const all = [...root.querySelectorAll("[data-path], .summary")];
    const pathOf = each => each.dataset.path ?? each.dataset.at;
    const within = all.filter(each => pathOf(each) === path || [".", "["].some(mark => pathOf(each).startsWith(path + mark)));
    const next = within.find(each => each.closest("td")?.cellIndex === column) ?? within[0];
    next?.closest(".detail")?.scrollIntoView({ block: "nearest" });
    enter(next);
  }

  async function commit(input) {
    const typed = input.value;
    if (input.dataset.action) await act(input.dataset.action, input.dataset.at, typed);
    else if (typed !== input.dataset.shown && typed !== input.sent) {
      input.sent = typed;
      await send("type", input.dataset.path, typed);
      input.sent = undefined;
    } else return;

    // Show what the model holds, which differs if the value was refused or converted.
    if (input.value === typed) input.value = input.dataset.shown;
  }

  root.addEventListener("change", ({ target }) => {
    const ticks = target.closest(".ticks");
    if (ticks) send("type", ticks.dataset.path, [...ticks.querySelectorAll(":checked")].map(box => box.name).join(", "));
    else if ("shown" in target.dataset) commit(target);
  });

  root.addEventListener("click", ({ target }) => {
    const data = target.closest("button[data-action]")?.dataset;
    if (data) act(data.action, data.at, data.value);
  });

  root.addEventListener("focusin", ({ target }) => {
    const help = root.querySelector(".help");
    if (help) help.textContent = target.closest("[data-help]")?.dataset.help ?? "";
  });

  root.addEventListener("paste", event => {
    const input = event.target;
    const text = event.clipboardData.getData("text/plain");
    if (!input.matches("tr.row > td > [data-path]") || !/[\t\n]/.test(text)) return;
    event.preventDefault();
    input.value = input.dataset.shown;
    act("paste", input.dataset.path, text);
  });

  root.addEventListener("keydown", event => {
    const { target, key } = event;
    const isField = target.matches("input[data-path]");
    const row = target.closest("tr.row");
    if (isField && key === "Escape") target.value = target.dataset.shown;
    else if (event.ctrlKey || event.metaKey) {
      // What is being typed belongs in what is saved.
      if (isField && key === "s") commit(target);
    } else if (row && event.altKey && rowKeys[key]) {
      event.preventDefault();
      const column = target.closest("td")?.cellIndex;
      if (isField) commit(target);
      target.blur();
      act(rowKeys[key], row.dataset.row, "", column);
    } else if (row && !event.altKey && target.matches(controls)) {
      const next = neighbour(target, row, event);
      if (next) {
        event.preventDefault();
        enter(next);
      }
    }
  });

  return { showText: yaml.show };
}

function enter(control) {
  control?.focus();
  control?.select?.();
}

function neighbour(control, row, { key, shiftKey }) {
  const isText = control.matches("input:not([type])");
  const isWhole = !isText || (control.selectionStart === 0 && control.selectionEnd === control.value.length);
  const down = key === "Enter" && isText ? (shiftKey ? -1 : 1) : control.matches("select") ? 0 : { ArrowUp: -1, ArrowDown: 1 }[key];
  if (down) {
    const column = control.closest("td").cellIndex;
    const cells = [...row.parentElement.children].filter(each => each.matches(".row")).map(each => each.cells[column]?.querySelector(controls)).filter(Boolean);
    return cells[cells.indexOf(control) + down];
  }

  // Left and right move the caret until it reaches the end of the text.
  const across = shiftKey ? 0
    : key === "ArrowLeft" && (isWhole || control.selectionEnd === 0) ? -1
    : key === "ArrowRight" && (isWhole || control.selectionStart === control.value.length) ? 1 : 0;
  const cells = [...row.querySelectorAll(controls)];
  return across ? cells[cells.indexOf(control) + across] : null;
}
