// What the user does to the fields. Each change ends in an "edited" event, for live.js.
(() => {
  const form = document.getElementById("calculator");
  if (!form) return;
  // For each unit menu just changed, the unit in which its field's text still is.
  const unconverted = new Map();
  const menus = [...form.querySelectorAll("select.unit")];
  const asServed = (menu) => (menu.querySelector("[selected]") ?? menu.options[0]).value;
  const menuUnits = new Map(menus.map((menu) => [menu.name, asServed(menu)]));
  let wasEdited = false;

  function edited(isTyping = false) {
    wasEdited = true;
    form.dispatchEvent(new CustomEvent("edited", { detail: isTyping }));
  }

  form.addEventListener("calculated", () => {
    unconverted.clear();
    for (const menu of menus) menuUnits.set(menu.name, menu.value);
  });
  form.addEventListener("formdata", ({ formData }) => {
    for (const [name, unit] of unconverted) formData.set(`${name}_from`, unit);
  });

  // The server clears a dimension that is as it was before the screw changed.
  function noteDimensionsBeforeScrew() {
    const before = new URLSearchParams(form.elements.before.value);
    for (const name of form.dataset.dimensions.split(" ")) {
      const value = form.elements.namedItem(name)?.value;
      if (value) before.set(name, value);
    }
    form.elements.before.value = before;
  }

  // What the user sets is theirs, even if it equals the example's value or the one solved for.
  function claim(name) {
    const { touched, vary, until, replaced } = form.elements;
    unconverted.delete(name);
    if (!touched.value.split(".").includes(name)) touched.value += `.${name}`;
    if (name === vary.value) until.value = "";
    const former = new URLSearchParams(replaced.value);
    if (!former.has(name)) return;
    former.delete(name);
    replaced.value = former;
  }

  // Typing replaces an example's value, as it would a placeholder.
  form.addEventListener("focusin", ({ target }) => {
    if (target.matches('[data-origin="example"] input')) target.select();
  });

  // Most visitors never need the whole list of sizes, so it comes when the field is first used.
  async function suggestSizes({ target: { list } }) {
    const reply = await fetch(list.dataset.from).catch(() => null);
    if (reply?.ok)
      list.replaceChildren(...(await reply.json()).map((name) => new Option("", name)));
  }
  form.querySelector("[list]")?.addEventListener("focus", suggestSizes, { once: true });

  function noteChange(control) {
    const name = control.name.replace(/_(unit|file)$/, "");
    if (!menus.includes(control)) claim(name);
    else if (!unconverted.has(name)) unconverted.set(name, menuUnits.get(control.name));
  }

  form.addEventListener("input", ({ target, inputType }) => {
    noteChange(target);
    if (target.name === "screw") noteDimensionsBeforeScrew();
    edited(Boolean(inputType));
  });

  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches(".field input, .switch input")) return;
    event.preventDefault();
    edited();
  });

  function reveal(control) {
    control.closest("details")?.setAttribute("open", "");
    control.focus();
  }

  form.addEventListener("click", (event) => {
    const link = event.target.closest("[data-goto]");
    if (!link) return;
    // In a widget, the field may be only on the full page.
    const control = document.querySelector(link.hash);
    if (!control) return;
    event.preventDefault();
    reveal(control);
  });

  form.addEventListener("click", (event) => {
    const candidate = event.target.closest("[data-candidate]");
    if (!candidate) return;
    event.preventDefault();
    const input = candidate.closest(".field").querySelector("input");
    input.value = candidate.textContent;
    input.focus();
    input.dispatchEvent(new Event("input", { bubbles: true }));
  });

  form.addEventListener("click", (event) => {
    const link = event.target.closest("[data-set]");
    if (!link || event.ctrlKey || event.metaKey) return;
    const changes = Object.entries(JSON.parse(link.dataset.set));
    if (!changes.every(([name]) => form.elements.namedItem(name))) return;
    event.preventDefault();
    for (const [name, value] of changes) {
      form.elements.namedItem(name).value = value;
      claim(name);
    }
    edited();
  });

  // On Back, WebKit resets the form and keeps the result. So make the present values the defaults.
  const controls = () => [...form.querySelectorAll("input:not([type=file]), select, textarea")];
  addEventListener("pagehide", () => {
    for (const control of controls()) {
      const { value, checked, selectedIndex, options } = control;
      if (!options) Object.assign(control, { defaultValue: value, defaultChecked: checked });
      for (const option of options ?? []) option.defaultSelected = option.index === selectedIndex;
    }
  });

  // What was typed before this script ran, or came back with a restored tab, is not calculated yet.
  const isChanged = (control) =>
    control.options
      ? control.value !== asServed(control)
      : control.value !== control.defaultValue || control.checked !== control.defaultChecked;
  function takeUpEarlyChanges() {
    const changed = wasEdited ? [] : controls().filter(isChanged);
    // In reverse, a unit comes before its number, which is then in that unit.
    changed.reverse().forEach(noteChange);
    if (changed.length) edited();
  }
  for (const moment of ["DOMContentLoaded", "pageshow"])
    addEventListener(moment, takeUpEarlyChanges);
  addEventListener("DOMContentLoaded", () => {
    const linked = document.getElementById(location.hash.slice(1));
    if (linked?.closest(".field")) reveal(linked);
  });
})();
