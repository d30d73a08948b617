// Small comforts. The pages and their forms work without them.

document.addEventListener("click", printOnClick);
document.addEventListener("click", copyOnClick);
document.addEventListener("submit", guardSubmission);
addEventListener("pageshow", releaseBusyForms);
centreCurrentTab();

function printOnClick(event) {
  if (event.target.closest("[data-print]")) {
    print();
  }
}

// Copies the field beside the button. data-copy holds what the button says afterwards.
async function copyOnClick(event) {
  const button = event.target.closest("[data-copy]");
  if (!button) {
    return;
  }

  const input = button.parentElement.querySelector("input");
  input.select();

  // Without HTTPS there is no clipboard, and the selection has to do.
  if (!navigator.clipboard) {
    return;
  }

  try {
    await navigator.clipboard.writeText(input.value);
    button.textContent = button.dataset.copy;
  } catch {
    // The browser refused. The text is still selected, to be copied by hand.
  }
}

// A form is posted only once, and only after its question, if it has one, was answered with yes.
function guardSubmission(event) {
  const form = event.target;
  if (form.method !== "post") {
    return;
  }

  if (form.ariaBusy || !isConfirmed(form)) {
    event.preventDefault();
    return;
  }

  form.ariaBusy = "true";
}

function isConfirmed(form) {
  const question = form.dataset.confirm;
  return !question || confirm(question);
}

// The back button can restore a page as it was left, with its form still busy.
function releaseBusyForms() {
  for (const form of document.querySelectorAll("form[aria-busy]")) {
    form.ariaBusy = null;
  }
}

// On a narrow screen, the tabs are a row that scrolls sideways.
function centreCurrentTab() {
  const tab = document.querySelector(".tabs [aria-current]");
  if (!tab) {
    return;
  }

  const roomOnEachSidePx = (innerWidth - tab.offsetWidth) / 2;
  tab.parentElement.scrollTo({ left: tab.offsetLeft - roomOnEachSidePx });
}
