// Scalar stores the reader's choice of light or dark. With none, the system's setting applies.
const colorMode = localStorage.getItem("colorMode");
if (colorMode === "dark" || colorMode === "light") {
  document.documentElement.style.colorScheme = colorMode;
}

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
const title = document.querySelector("h1");
document.title = title.textContent;

const contents = element("ul", {id: "contents", ariaLabel: "Contents"});
for (const heading of document.querySelectorAll("h2, h3")) {
  const href = "#" + heading.id;
  if (heading.tagName === "H2") {
    contents.appendChild(element("li")).append(element("a", {href, textContent: heading.textContent}));
  }
  heading.append(element("a", {href, className: "anchor", textContent: "#", ariaLabel: "Link to this section"}));
}
title.after(contents);

for (const code of document.querySelectorAll("pre")) {
  const sample = element("div", {className: "sample"});
  const button = element("button", {textContent: "Copy"});
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = "Copied";
    } catch {
      // The browser may deny the clipboard, and then the reader copies the selection.
      getSelection().selectAllChildren(code);
      button.textContent = "Selected";
    }
    setTimeout(() => button.textContent = "Copy", 2000);
  });
  code.replaceWith(sample);
  sample.append(code, button);
}
