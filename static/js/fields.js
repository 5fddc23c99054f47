// Applies what the server says of the fields: values, messages, placeholders and group summaries.
(() => {
  const form = document.getElementById("calculator");
  if (!form) return;
  const announcement = document.getElementById("announcement");
  const fields = [...form.querySelectorAll(".field")];
  const groups = [...form.querySelectorAll("details.group")];
  const choosers = [...form.querySelectorAll("[type=file]")];
  const BLANK = ["", "", "", false, [], "", ""];
  const lastStates = new Map();
  let announcer;

  // Writing the same value again would still move the caret, or lay the field out anew.
  function set(target, property, value) {
    if (target[property] !== value) target[property] = value;
  }

  // A switch of units may be answered in the middle of a number. That field keeps its unit.
  let typedIn;
  form.addEventListener("input", ({ target, inputType }) => {
    typedIn = inputType ? target : null;
  });
  const isBeingTyped = (control) =>
    typedIn === document.activeElement && control.closest(".control")?.contains(typedIn);

  // Text that was selected, to be typed over, stays so.
  function rewrite(control, value) {
    if (control.value === value) return;
    const isSelected = control.selectionEnd > control.selectionStart;
    control.value = value;
    if (isSelected && control === document.activeElement) control.select();
  }

  function offer([words, query, controls]) {
    const link = Object.assign(document.createElement("a"), {
      href: `?${query}`,
      textContent: words,
    });
    if (controls) link.dataset.set = JSON.stringify(controls);
    else link.dataset.candidate = "";
    return [" ", link];
  }

  function showField(field, state) {
    lastStates.set(field, JSON.stringify(state));
    const [tone, message, placeholder, hidden, candidates, origin, summary] = state;
    const control = field.querySelector(".control > :first-child");
    const slot = field.querySelector(".message");
    if (slot.textContent !== message || candidates.length)
      slot.replaceChildren(message, ...candidates.flatMap(offer));
    set(field.dataset, "tone", tone);
    set(field.dataset, "origin", origin);
    set(field.dataset, "summary", summary);
    set(field, "hidden", hidden);
    const invalid = tone === "error" || tone === "missing";
    set(control, "ariaInvalid", invalid ? "true" : null);
    if (tone === "error" && field.closest("details")) field.closest("details").open = true;
    const blank = control.querySelector("[data-blank]");
    if (blank) set(blank, "text", placeholder || blank.dataset.blank);
    else if (field.classList.contains("text")) set(control, "placeholder", placeholder);
  }

  function sumUp(group) {
    const shown = [...group.querySelectorAll(".field:not([hidden])")];
    const summaries = shown.map((field) => field.dataset.summary).filter(Boolean);
    const more = summaries.splice(group.dataset.most).length;
    if (more) summaries.push(`${more} more`);
    set(group.querySelector(".sum"), "textContent", summaries.join(" · "));
    set(group, "hidden", !shown.length);
  }

  form.addEventListener("calculated", ({ detail: update }) => {
    // A file is read once: the reply puts its text in the field.
    for (const chooser of choosers) set(chooser, "value", "");
    for (const [name, value] of Object.entries(update.values)) {
      const control = form.elements.namedItem(name);
      if (control && !isBeingTyped(control)) rewrite(control, value);
    }
    typedIn = null;
    const states = new Map();
    for (const field of fields) {
      const state = [...(update.fields[field.dataset.field] ?? BLANK)];
      // A half-typed name rules nothing out, which is no reason to bring a field back.
      const isIdle = state[3] || (update.refused && field.hidden && !state[0]);
      state[3] = isIdle && !field.contains(document.activeElement);
      if (lastStates.get(field) !== JSON.stringify(state)) states.set(field, state);
    }
    const reworded = [...states.keys()].filter(
      (field) => field.querySelector(".message").textContent !== states.get(field)[1],
    );
    form.dispatchEvent(new CustomEvent("messaging", { detail: reworded }));
    for (const [field, state] of states) showField(field, state);
    // A value that cannot be read changes no summary, whose lines would then come and go.
    for (const group of groups) if (group.open || !update.refused) sumUp(group);

    // Only the headline and verdict are read out, and only once typing has paused.
    clearTimeout(announcer);
    announcer = setTimeout(() => set(announcement, "textContent", update.announcement), 400);
  });
})();
