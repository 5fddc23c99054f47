// Keeps the page still while replies come and go.
(() => {
  const form = document.getElementById("calculator");
  if (!form) return;
  const regions = [...form.querySelectorAll("[data-steady]")];
  let anchor;

  form.addEventListener("changing", () => {
    const field = document.activeElement.closest(".field");
    anchor = field && { field, top: field.getBoundingClientRect().top };
    // A region does not shrink within the window, where that would pull up what follows it.
    const heights = regions.map((region) => {
      const { top, height } = region.getBoundingClientRect();
      return Math.min(height, innerHeight - top);
    });
    regions.forEach((region, n) => {
      region.style.minHeight = heights[n] > 0 ? `${heights[n]}px` : "";
    });
  });

  // A region may still grow above the field in use.
  form.addEventListener("changed", () => {
    const moved = anchor?.field.isConnected
      ? anchor.field.getBoundingClientRect().top - anchor.top
      : 0;
    if (moved) scrollBy(0, moved);
  });

  // Each message keeps the lines that it had. A longer one floats: see form.css.
  const messageOf = (field) => field.querySelector(".message");
  const linesIn = (field, height) =>
    Math.round(height / Number.parseFloat(getComputedStyle(messageOf(field)).lineHeight));
  const reworded = [];

  form.addEventListener("rewording", ({ target: field }) => {
    // In a closed group there is nothing to move.
    if (field.closest("details:not([open]), [hidden]")) return;
    reworded.push(field);
    field.classList.remove("overflowing");
    if (field.classList.contains("fixed")) return;
    const lines = linesIn(field, messageOf(field).offsetHeight);
    field.style.setProperty("--lines", lines);
    field.classList.add("fixed");
    field.classList.toggle("lineless", !lines);
  });
  form.addEventListener("changed", () => {
    for (const field of reworded.splice(0)) {
      const lines = linesIn(field, messageOf(field).scrollHeight);
      field.classList.toggle("overflowing", lines > field.style.getPropertyValue("--lines"));
    }
  });

  // Safari gives a link no focus, so the message would close under the click.
  form.addEventListener("mousedown", (event) => {
    const field = event.target.closest(".message")?.parentElement;
    if (!field?.classList.contains("fixed")) return;
    event.preventDefault();
    if (!event.target.closest("a")) field.querySelector(".control > :first-child").focus();
  });

  let width = innerWidth;
  addEventListener("resize", () => {
    if (innerWidth === width) return; // a phone's keyboard changes only the height
    width = innerWidth;
    for (const region of regions) region.style.minHeight = "";
    for (const field of form.querySelectorAll(".fixed"))
      field.classList.remove("fixed", "lineless");
  });
})();
