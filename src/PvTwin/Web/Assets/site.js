// Small comforts. The pages and their forms work without them.
document.addEventListener("click", async event => {
  if (event.target.closest("[data-print]")) {
    print();
  }

  const button = event.target.closest("[data-copy]");
  if (button) {
    const input = button.parentElement.querySelector("input");
    input.select();

    // Without HTTPS there is no clipboard, and the selection has to do.
    await navigator.clipboard?.writeText(input.value).then(() => { button.textContent = button.dataset.copy; }, () => {});
  }
});

document.addEventListener("submit", event => {
  const form = event.target;
  if (form.method !== "post") {
    return;
  }

  if (form.ariaBusy || (form.dataset.confirm && !confirm(form.dataset.confirm))) {
    event.preventDefault();
  } else {
    form.ariaBusy = "true";
  }
});

addEventListener("pageshow", () => document.querySelectorAll("form[aria-busy]").forEach(form => { form.ariaBusy = null; }));

const tab = document.querySelector(".tabs [aria-current]");
tab?.parentElement.scrollTo({ left: tab.offsetLeft - (innerWidth - tab.offsetWidth) / 2 });
