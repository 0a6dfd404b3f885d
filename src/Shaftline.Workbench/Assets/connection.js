// Starts Blazor, and waits out a lost connection for as long as it takes.
import { isAheadOfServer } from "./drafts.js";

let isDown = false;

function show(down) {
  isDown = down;
  document.getElementById("offline").hidden = !down;
  document.querySelector(".bench")?.toggleAttribute("inert", down);
}

async function reconnect() {
  while (isDown) {
    await new Promise(done => setTimeout(done, 1000));
    try {
      // A server that has forgotten this tab, or missed some typing, is told everything by a reload.
      if (!await Blazor.reconnect() || isAheadOfServer()) return location.reload();
      show(false);
    } catch {
      // Still away.
    }
  }
}

function onConnectionDown() {
  if (isDown) return;
  show(true);
  reconnect();
}

Blazor.start({ ssr: { disableDomPreservation: true }, circuit: { reconnectionHandler: { onConnectionDown, onConnectionUp() {} } } });
