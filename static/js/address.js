// Keeps the address level with the fields, and lets Back undo a click that changed them.
// htmx's own history would write twice for a key, and WebKit refuses over 100 writes in a while.
(() => {
  const form = document.getElementById("calculator");
  if (!form) return;
  const [QUICK_WRITES, WINDOW_MS, LATE_MS] = [50, 30_000, 750];
  let { address } = form.dataset;
  // Entries of the history that share a step differ only by a jump within the page.
  let step = history.state?.step ?? Date.now();
  let writes = [];
  let timer;
  let isEdited = false; // since the last switch of units

  function record(how, url) {
    timer = clearTimeout(timer);
    writes = [...writes.slice(-QUICK_WRITES), performance.now()];
    try {
      history[how]({ step }, "", url);
    } catch {
      // A sandbox may forbid it.
    }
  }
  const write = () => record("replaceState", address + location.hash);
  const flush = () => timer && write();
  record("replaceState");

  addEventListener("htmx:beforeHistoryUpdate", ({ detail }) => {
    address = detail.history.path;
    if (detail.requestConfig.elt.matches(".switch")) isEdited = false;
    const recent = writes.filter((time) => time > performance.now() - WINDOW_MS);
    if (recent.length < QUICK_WRITES) write();
    else timer ??= setTimeout(write, LATE_MS);
  });
  addEventListener("click", flush, { capture: true });
  addEventListener("blur", flush);

  addEventListener(
    "input",
    ({ target, detail }) => {
      isEdited ||= target.name !== "units";
      if (detail !== "click" && target.name !== "units") return;
      flush();
      step++;
      record("pushState");
    },
    { capture: true },
  );

  addEventListener("popstate", ({ state }) => {
    timer = clearTimeout(timer);
    if ((state?.step ?? step) === step) write();
    else location.reload();
  });

  // While the fields are only shown converted, the address has them as typed: switch back to that.
  form.addEventListener("htmx:configRequest", ({ detail }) => {
    const asTyped = new URLSearchParams(address.split("?")[1]);
    const isUntouched = asTyped.has("from") && !isEdited;
    if (!(isUntouched && detail.elt.matches(".switch"))) return;
    for (const name of ["units", "partial"]) asTyped.set(name, detail.formData.get(name));
    detail.parameters = Object.fromEntries(asTyped);
  });
})();
