// Reloads the preview when a file of any study has changed.
(async () => {
  const PAUSE = 400;
  const { state } = document.currentScript.dataset;
  const now = () =>
    fetch("/.state").then(
      (response) => response.text(),
      () => state,
    );
  while ((await now()) === state) await new Promise((resolve) => setTimeout(resolve, PAUSE));
  location.reload();
})();
