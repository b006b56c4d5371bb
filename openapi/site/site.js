// "mvn -Pdocs" sets window.apiDocs and window.sandbox. Without a sandbox the page is for reading only.
const {spec, apiDocs = {}, sandbox} = window;

for (const [name, href] of Object.entries(apiDocs)) {
  const link = Object.assign(document.createElement("a"), {href, textContent: name});
  document.getElementById("links").append(link);
}

const keys = {};
if (sandbox) {
  document.documentElement.classList.add("sandbox");
  // Every request from the page goes to the sandbox, even that of an operation with its own server.
  spec.servers = [{url: sandbox.url, description: "The sandbox, already authorized."}];
  for (const path of Object.values(spec.paths)) {
    [path, ...Object.values(path)].forEach(part => delete part.servers);
  }
  for (const name of Object.keys(spec.components?.securitySchemes ?? {})) {
    keys[name] = {token: sandbox.key, value: `Bearer ${sandbox.key}`};
  }
}

// Scalar only folds an open tag that is chosen, so the errors would not come into view.
function followToErrors(event) {
  const chosen = event.key === "Enter" && document.querySelector("[id^=search-result-][aria-selected=true]");
  const entry = (chosen || event.target).closest("[id^=search-result-], [data-sidebar-id]");
  if ((event.key ?? "Enter") === "Enter" && (entry?.dataset.sidebarId ?? entry?.id)?.endsWith("/tag/errors")) {
    setTimeout(() => location.assign("#tag/errors"));
  }
}
addEventListener("click", followToErrors, true);
addEventListener("keydown", followToErrors, true);

Scalar.createApiReference("#contract", {
  content: spec,
  authentication: {securitySchemes: keys},
  hideTestRequestButton: !sandbox,

  // The spec has the three samples, and the order of its properties.
  hiddenClients: true,
  orderSchemaPropertiesBy: "preserve",
  orderRequiredPropertiesFirst: false,
  defaultOpenAllTags: true,
  showOperationId: true,
  documentDownloadType: "none",

  // Each of these would reach a host of Scalar's.
  proxyUrl: "",
  agent: {disabled: true},
  hideClientButton: true,
  showDeveloperTools: "never",
  telemetry: false,
  withDefaultFonts: false,
});
