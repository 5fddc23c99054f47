// What a full page adds to live.js: the address bar, copying, the widget's preview and printing.
(() => {
  const form = document.getElementById("calculator");
  const menu = document.querySelectorAll("[data-keeps-units]");
  const embed = document.getElementById("embed");

  // On a phone, the guide is as long as all the rest.
  if (matchMedia("(max-width: 36rem)").matches) document.getElementById("guide").open = false;

  function showPreview() {
    if (!embed.open) return;
    const { preview, height } = document.getElementById("snippet").dataset;
    const holder = document.getElementById("preview");
    if (holder.dataset.shows === preview) return;
    holder.dataset.shows = preview;
    // A new frame each time: changing a frame's address would add to the Back button's history.
    const frame = { src: preview, height, title: "Preview of the widget" };
    holder.replaceChildren(Object.assign(document.createElement("iframe"), frame));
  }
  embed.addEventListener("toggle", showPreview);
  form.addEventListener("changed", showPreview);

  // WebKit refuses more than 100 changes of address in a while, so fast typing slows them down.
  const [QUICK_WRITES, WINDOW_MS, LATE_MS] = [50, 30_000, 750];
  let writes = [];
  let address;
  let addressTimer;
  function writeAddress() {
    addressTimer = clearTimeout(addressTimer);
    if (!address) return;
    writes = [...writes.slice(-QUICK_WRITES), performance.now()];
    try {
      history.replaceState(...address);
      address = null;
    } catch {
      addressTimer = setTimeout(writeAddress, LATE_MS);
    }
  }
  addEventListener("click", writeAddress, { capture: true });
  addEventListener("blur", writeAddress);

  form.addEventListener("calculated", ({ detail }) => {
    document.title = detail.title;
    const units = form.elements.units.value === "inch" ? "?units=inch" : "";
    for (const link of menu) if (link.search !== units) link.search = units;
    const { example, touched, replaced } = detail.values;
    address = [{ example, touched, replaced }, "", detail.url];
    const recent = writes.filter((time) => time > performance.now() - WINDOW_MS);
    if (recent.length < QUICK_WRITES) writeAddress();
    else addressTimer ??= setTimeout(writeAddress, LATE_MS);
  });

  // A link is someone's design, but after a reload or Back this is still the user's own typing.
  for (const [name, value] of Object.entries(history.state ?? {}))
    form.elements[name].value = value;

  async function copy(text) {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      // Over plain HTTP there is no clipboard API.
      const holder = Object.assign(document.createElement("textarea"), {
        value: text,
        className: "unseen",
      });
      document.activeElement.after(holder);
      holder.select();
      const copied = document.execCommand("copy");
      holder.remove();
      return copied;
    }
  }

  form.addEventListener("click", async (event) => {
    const button = event.target.closest("[data-copy]");
    if (!button) return;
    const copied = await copy(button.dataset.copy);
    if (!copied) prompt("Copy this:", button.dataset.copy);
    button.focus();
    button.dataset.label ??= button.textContent;
    button.textContent = document.getElementById("announcement").textContent = copied
      ? "Copied"
      : button.dataset.label;
    setTimeout(() => {
      button.textContent = button.dataset.label;
    }, 1500);
  });

  let closed = [];
  addEventListener("beforeprint", () => {
    closed = [...form.querySelectorAll(":is(details.group, #working):not([open])")];
    for (const drawer of closed) drawer.open = true;
  });
  addEventListener("afterprint", () => {
    for (const drawer of closed) drawer.open = false;
  });
})();
