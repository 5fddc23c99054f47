// What a widget adds to live.js: requests that need no preflight, and its height for the host page.
(() => {
  const main = document.querySelector("main");
  const report = () =>
    parent.postMessage({ screwcalcHeight: Math.ceil(main.getBoundingClientRect().height) }, "*");
  new ResizeObserver(report).observe(main);
  addEventListener(
    "message",
    ({ source, data }) => source === parent && data === "screwcalc:measure" && report(),
  );

  const form = document.getElementById("calculator");
  if (!form) return;
  form.classList.add("scripted");
  let listWasOpen;
  form.addEventListener("htmx:configRequest", ({ detail }) => {
    for (const header of Object.keys(detail.headers)) delete detail.headers[header];
    detail.parameters.partial = "1";
    listWasOpen = document.getElementById("warnings")?.open;
  });
  form.addEventListener(
    "calculated",
    () => listWasOpen && document.getElementById("warnings")?.setAttribute("open", ""),
  );
})();
