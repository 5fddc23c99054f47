// Keeps each [data-part] of the page level with the fields. A key asks for the answer alone; the
// other parts follow in a pause, a longer one if unseen. Until then a part is aria-busy.
(() => {
  const MOST_IN_FLIGHT = 3;
  const PAUSE_MS = 150;
  const IDLE_MS = 1000;
  const LATE_MS = 250;
  const LONGEST_GET = 3500;
  const UNREACHABLE = "The server cannot be reached; press Enter to retry.";
  const FAILED = "The server failed; press Enter to retry.";
  const FAILURES = {
    413: "The limit is 256 kB for a curve, and 4 kB for the other inputs.",
    414: "The inputs are over the 4 kB limit.",
  };
  const form = document.getElementById("calculator");
  if (!form) return;
  const byId = (id) => document.getElementById(id);
  const tell = (name, detail) => form.dispatchEvent(new CustomEvent(name, { detail }));
  const regions = [...form.querySelectorAll("[data-part]")];
  const busy = () => regions.filter((region) => region.hasAttribute("aria-busy"));
  const isShut = (region) => region.parentElement.matches("details:not([open])");
  const partsOf = (some) => [...new Set(some.map((region) => region.dataset.part))];
  const isStale = () => form.classList.contains("stale");

  const fading = new Map();
  function markBehind(region) {
    if (region.hasAttribute("aria-busy")) return;
    region.setAttribute("aria-busy", "true");
    const fade = () => region.classList.add("late");
    fading.set(region, setTimeout(fade, LATE_MS));
  }
  function markLevel(region) {
    clearTimeout(fading.get(region));
    region.removeAttribute("aria-busy");
    region.classList.toggle("late", false);
  }

  // One state of the fields. Every part is asked for with the same inputs, so all of them agree.
  let latest = { number: 0, asked: new Set() };
  let shown = 0;
  let inFlight = [];
  let awaited; // the name of a link that was clicked while it was behind
  let timers = [];
  let isOnScreen = true;

  function requestFor(edit, parts) {
    edit.inputs ??= [...new FormData(form)].filter(([, value]) => value.name !== "");
    const pairs = [...edit.inputs, ["partial", parts.join(".")]];
    const query = `${new URLSearchParams(pairs)}`;
    const isLong = query.length > LONGEST_GET || pairs.some(([, value]) => value instanceof File);
    const path = form.getAttribute("action");
    for (const part of parts) edit.asked.add(part);
    if (!(isLong && form.method === "post")) return ["GET", `${path}?${query}`];
    const body = new FormData();
    for (const pair of pairs) body.append(...pair);
    return ["POST", path, body];
  }

  function ask(edit, parts) {
    const [method, path, values] = requestFor(edit, parts);
    // htmx allows an element one request at a time, and to abort on each key starves a slow link.
    const source = byId("requests").appendChild(document.createElement("i"));
    let reply;
    const handler = (_, { xhr }) => {
      reply = xhr;
    };
    const finish = () => {
      source.remove();
      inFlight = inFlight.filter((other) => other !== edit);
      receive(edit, reply);
    };
    htmx.ajax(method, path, { source, values, handler }).then(finish, finish);
  }

  function proceed() {
    if (!latest.number || isStale()) return;
    const ahead = inFlight.filter(({ number }) => number > shown);
    if (!latest.asked.has("answer") && ahead.length < MOST_IN_FLIGHT) {
      inFlight.push(latest);
      ask(latest, ["answer"]);
    }
    if (!(awaited || (shown === latest.number && latest.hasPaused))) return;
    const due = busy().filter((region) => latest.isIdle || !isShut(region));
    const parts = partsOf(due).filter((part) => !latest.asked.has(part));
    if (parts.length) ask(latest, parts);
  }

  function catchUp() {
    latest.hasPaused = true;
    proceed();
  }

  // Even the closed working follows in the end, since printing cannot be made to wait for it.
  function finishOff() {
    latest.isIdle = true;
    catchUp();
  }

  form.addEventListener("edited", ({ detail: isTyping }) => {
    latest = { number: latest.number + 1, asked: new Set(), hasPaused: !isTyping };
    regions.forEach(markBehind);
    if (isStale()) form.classList.remove("stale");
    timers.forEach(clearTimeout);
    timers = [setTimeout(finishOff, IDLE_MS), isOnScreen && setTimeout(catchUp, PAUSE_MS)];
    queueMicrotask(proceed);
  });
  form.addEventListener("toggle", catchUp, { capture: true });
  new IntersectionObserver((entries) => {
    isOnScreen = entries.at(-1).isIntersecting;
    if (isOnScreen) catchUp();
  }).observe(byId("results"));

  function markStale(why) {
    awaited = null;
    form.classList.add("stale");
    const what = shown < latest.number ? "This result is" : "The details are";
    byId("stale").textContent = `${what} out of date. ${why}`;
  }

  const held = new Map();
  function show(edit, text) {
    const pieces = new Map(text.split("<!--#").map((piece) => piece.split(/-->(.*)/s, 2)));
    const isLatest = edit === latest;
    tell("changing");
    for (const region of regions) {
      const html = pieces.get(region.id);
      // A reply that the typing has overtaken still moves the headline, but nothing else.
      if (html === undefined || !(isLatest || region.id === "summary")) continue;
      if (isLatest) markLevel(region);
      fill(region, html);
    }
    shown = edit.number;
    // One part may come after another has failed, whose warning still holds.
    if (isLatest && !isStale() && byId("stale").textContent) byId("stale").textContent = "";
    if (isLatest && pieces.has("update")) tell("calculated", JSON.parse(pieces.get("update")));
    tell("changed");
  }

  function fill(region, html) {
    if (held.get(region) === html) return;
    held.set(region, html);
    // htmx fires an event on every node that it removes, which takes longer than the request.
    region.replaceChildren();
    htmx.swap(region, html, { swapStyle: "innerHTML" });
  }

  function receive(edit, xhr) {
    // A link that is swapped between press and release loses its click.
    if (pressed) return pressed.push(() => receive(edit, xhr));
    // A proxy's error page, say, is not a result.
    const isResult = xhr?.responseText.startsWith("<!--#-->");
    if (isResult && (edit === latest || edit.number > shown)) show(edit, xhr.responseText);
    else if (edit === latest) markStale(xhr ? (FAILURES[xhr.status] ?? FAILED) : UNREACHABLE);
    const link = awaited && form.querySelector(`[data-latest="${CSS.escape(awaited)}"]`);
    if (!link?.closest("[aria-busy]")) {
      awaited = null;
      link?.click();
    }
    proceed();
  }

  let pressed;
  form.addEventListener("pointerdown", ({ target, button }) => {
    if (!button && target.closest("[data-part] :is(a, button, dt, summary)")) pressed ??= [];
  });
  function release() {
    const waiting = pressed ?? [];
    pressed = null;
    for (const resume of waiting) resume();
  }
  for (const end of ["pointerup", "pointercancel", "blur"])
    addEventListener(end, () => pressed && setTimeout(release));

  // These carry the inputs as they were last calculated, so a click waits for the latest.
  function withhold(event) {
    const link = event.target.closest?.("[aria-busy] [data-latest]");
    if (!link) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.type === "click" && !isStale()) awaited = link.dataset.latest;
    catchUp();
  }
  for (const use of ["click", "auxclick", "contextmenu", "dragstart"])
    form.addEventListener(use, withhold, { capture: true });

  addEventListener("copy", (event) => {
    const isCopied = (region) =>
      region.contains(event.target) || getSelection().containsNode(region, true);
    if (!busy().some((region) => !isShut(region) && isCopied(region))) return;
    event.preventDefault();
    event.clipboardData.setData("text/plain", "That result was out of date. Copy it again.");
  });

  // For printing straight after a key. Where a browser refuses to block, the paper says what is old.
  addEventListener("beforeprint", () => {
    const parts = partsOf(busy());
    if (!parts.length) return;
    const [method, path, body] = requestFor(latest, parts);
    const xhr = new XMLHttpRequest();
    try {
      xhr.open(method, path, false);
      xhr.send(body);
      form.classList.remove("stale");
      receive(latest, xhr);
    } catch {
      markStale("Press Enter in a field, and print again.");
    }
  });

  addEventListener("online", () => isStale() && tell("edited"));
  // A request may have been lost in leaving.
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted && busy().length) tell("edited");
  });
  // The page's own address, and the rest, would only lengthen each request.
  addEventListener("htmx:configRequest", ({ detail }) => {
    detail.headers = { "HX-Request": "true" };
  });
})();
