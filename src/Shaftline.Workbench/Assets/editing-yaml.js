// The YAML tab. The browser owns the text while it is typed; the server sends text only when something else has changed it.
const pause = 150;
const newStepAfter = 1500;

export function yamlBox(root, send) {
  const box = () => root.querySelector(".yaml textarea");
  let marks = { errors: [], warnings: [] };
  let timer, pending, wantedLine;
  let step = 0, lastTyped = 0;

  function flush() {
    clearTimeout(timer);
    if (pending !== undefined) send("text", String(step), pending);
    pending = undefined;
  }

  function number() {
    const gutter = root.querySelector(".gutter");
    const lines = box().value.split("\n");
    box().rows = lines.length;
    box().cols = lines.reduce((widest, line) => Math.max(widest, line.length), 0) + 2;
    while (gutter.children.length > lines.length) gutter.lastChild.remove();
    while (gutter.children.length < lines.length) gutter.appendChild(document.createElement("div")).textContent = gutter.children.length;
    [...gutter.children].forEach((line, index) => {
      line.className = marks.errors.includes(index + 1) ? "error" : marks.warnings.includes(index + 1) ? "warning" : "";
    });
  }

  function goTo(line) {
    wantedLine = box()?.isFilled ? undefined : line;
    if (wantedLine !== undefined) return;
    const start = box().value.split("\n").slice(0, Math.max(0, line - 1)).reduce((sum, text) => sum + text.length + 1, 0);
    box().setSelectionRange(start, start);
    box().focus({ preventScroll: true });
    root.querySelector(".gutter").children[line - 1]?.scrollIntoView({ block: "center" });
  }

  function show(text, errors, warnings) {
    if (!box()) return;
    marks = { errors, warnings };
    if (text !== null && pending === undefined) {
      const caret = box().isFilled ? box().selectionStart : 0;
      Object.assign(box(), { value: text, isFilled: true, readOnly: false }).setSelectionRange(caret, caret);
      step++;
    }

    number();
    if (wantedLine !== undefined) goTo(wantedLine);
  }

  root.addEventListener("input", ({ target, timeStamp }) => {
    if (target !== box()) return;
    if (timeStamp - lastTyped > newStepAfter) step++;
    lastTyped = timeStamp;
    pending = target.value;
    number();
    clearTimeout(timer);
    timer = setTimeout(flush, pause);
  });
  root.addEventListener("focusout", flush);
  root.addEventListener("keydown", event => (event.ctrlKey || event.metaKey) && flush());
  return { show, goTo };
}
