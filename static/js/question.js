// Choosing the headline at its result, and the unknown at its field.
(() => {
  const form = document.getElementById("calculator");
  const { find, vary, until } = form.elements;

  function choose(menu, value) {
    menu.value = value;
    menu.dispatchEvent(new Event("input", { bubbles: true }));
  }

  form.addEventListener("click", (event) => {
    const row = event.target.closest("[data-result] dt")?.parentElement;
    if (row) choose(find, row.dataset.result);

    const link = event.target.closest("[data-vary]");
    if (!link) return;
    event.preventDefault();
    if (vary.value !== link.dataset.vary) until.value = "";
    choose(vary, link.dataset.vary);
    until.closest("details").open = true;
    until.focus();
  });

  form.addEventListener("calculated", ({ detail }) => {
    const offered = detail.fields.until?.at(-1) ?? [];
    for (const option of until.options) {
      const isIdle = offered.length > 0 && option.value !== "" && !offered.includes(option.value);
      if (option.hidden !== isIdle) Object.assign(option, { hidden: isIdle, disabled: isIdle });
    }
  });
})();
