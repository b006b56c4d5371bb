// Scalar draws nothing if the browser blocks its storage, so it gets one that lasts for this page.
for (const name of ["localStorage", "sessionStorage"]) {
  try {
    window[name].getItem("language");
  } catch {
    const items = new Map();
    const value = {
      getItem: key => items.get(key) ?? null,
      setItem: (key, item) => void items.set(key, String(item)),
      removeItem: key => void items.delete(key),
    };
    Object.defineProperty(window, name, {value});
    window.isStorageBlocked = true;
  }
}
