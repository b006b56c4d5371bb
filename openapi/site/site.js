// "mvn -Pdocs" sets window.apiDocs and window.sandbox. Without a sandbox the page is for reading only.
const {spec, apiDocs = {}, sandbox} = window;

for (const [name, href] of Object.entries(apiDocs)) {
  // KDoc fetches its sidebar and its search, which a page from disk may not do.
  if (sandbox || name !== "KDoc") {
    const link = Object.assign(document.createElement("a"), {href, textContent: name});
    document.getElementById("links").append(link);
  }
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

// Calls back with the entry that a click or Enter chooses in one of Scalar's lists.
function onChoice(use) {
  addEventListener("click", event => use(event.target.closest("[role=option]")), true);
  addEventListener("keydown", event => {
    if (event.key === "Enter") {
      use(document.getElementById(event.target.getAttribute("aria-activedescendant")));
    }
  }, true);
}

// Returns try-it's button while that is open.
function sendButton() {
  return [...document.querySelectorAll("[role=dialog] button")]
      .find(button => button.checkVisibility({visibilityProperty: true}) && /^Send\b/.test(button.innerText.trim()));
}

// Scalar takes an edit some time after it is made, so a send that comes sooner has to wait.
const EDIT_DELAY = 700;
let lastEdit = -Infinity;
for (const edit of ["beforeinput", "paste", "cut"]) {
  addEventListener(edit, () => lastEdit = performance.now(), true);
}
for (const type of ["click", "keydown"]) {
  addEventListener(type, event => {
    const wait = lastEdit + EDIT_DELAY - performance.now();
    const button = wait > 0 && sendButton();
    const isShortcut = event.key === "Enter" && (event.ctrlKey || event.metaKey);
    if (button && (isShortcut || (type === "click" && button.contains(event.target)))) {
      event.stopImmediatePropagation();
      setTimeout(() => button.click(), wait);
    }
  }, true);
}

// Scalar remembers no choice among a spec's own samples, but it shows the first of each operation.
const LANGUAGES = ["Java", "Kotlin", "curl"];
const language = localStorage.getItem("language");
for (const operation of Object.values(spec.paths).flatMap(Object.values)) {
  operation["x-codeSamples"]?.sort((a, b) => (b.label === language) - (a.label === language));
}
onChoice(option => {
  const label = option?.innerText.trim();
  if (!window.isStorageBlocked && LANGUAGES.includes(label) && !option.id.startsWith("search-result-")) {
    localStorage.setItem("language", label);
    // A reload shows the choice everywhere, but would lose try-it's input, and the place on a phone.
    if (!sendButton() && innerWidth >= 1000) {
      setTimeout(() => location.reload());
    }
  }
});

// Scalar draws models late, which pushes away what it has scrolled to. The reader's own move wins.
function keepInView(find, block) {
  // Only the time since Scalar last moved it counts, as a slow machine may take long to draw it.
  let ticksAtRest = 0;
  const timer = setInterval(() => {
    const element = find();
    const top = element?.getBoundingClientRect().top;
    element?.scrollIntoView({block});
    ticksAtRest = element?.getBoundingClientRect().top === top ? ticksAtRest + 1 : 0;
    if (ticksAtRest > (element ? 100 : 600)) {
      stop();
    }
  }, 100);
  const stop = () => clearInterval(timer);
  for (const move of ["wheel", "pointerdown", "keydown", "popstate"]) {
    addEventListener(move, stop, {capture: true, once: true});
  }
}
if (location.hash.startsWith("#model/")) {
  const end = "/" + location.hash.slice(1);
  keepInView(() => document.querySelector(`[id$="${CSS.escape(end)}"]`), "start");
}

// Scalar's search leads to a model, whose property may be far below its heading.
onChoice(option => {
  const plain = text => text.toLowerCase().replace(/[^a-z\d]/g, "");
  const query = plain(document.querySelector("input[role=combobox]")?.value ?? "");
  const id = option?.id.match(/^search-result-(.*\/model\/.*)/)?.[1];
  if (id) {
    const names = () => document.getElementById(id)?.closest("section").querySelectorAll(".property-name");
    const find = fits => [...names() ?? []].find(name => fits(plain(name.innerText)));
    // A search for the model's own name should stay at its heading.
    const isModel = plain(id.split("/").pop()).includes(query);
    keepInView(() => find(name => name === query) ?? find(name => !isModel && name.includes(query)), "center");
  }
});

// Scalar follows the history only to an entry that names a section.
addEventListener("popstate", () => location.hash || scrollTo(0, 0));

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
