// Sends each dropped file to be checked, shows the server's review of it, and sends it again to be stored.
// The markup, with the texts in the page's language, is in Forms/DropZone.razor.

// Takes files from the file picker or by drag and drop, and gives each a card.
class DropZone {
  #element;
  #dropArea;
  #picker;
  #lastUpload = Promise.resolve();

  constructor(element) {
    this.#element = element;
    this.#dropArea = element.querySelector(".drop");
    this.#picker = element.querySelector("input[type=file]");
  }

  get texts() {
    const { sending, reading, failed } = this.#element.dataset;
    return { sending, reading, failed };
  }

  listen() {
    this.#picker.addEventListener("change", () => this.#onPick());

    // A file may be dropped anywhere on the page.
    for (const type of ["dragover", "dragleave", "drop"]) {
      document.addEventListener(type, (event) => this.#onDrag(event));
    }
  }

  // Uploads run one at a time, as reading a file takes the server several times its size in memory.
  enqueue(upload) {
    this.#lastUpload = this.#lastUpload.then(upload);
  }

  // The file is the request's body, so the form's fields go into the query.
  openRequest(fields) {
    const { upload: address, token } = this.#element.dataset;
    const request = new XMLHttpRequest();
    request.open("POST", `${address}?${new URLSearchParams(fields)}`);
    request.setRequestHeader("X-Form-Token", token);
    request.setRequestHeader("Content-Type", "application/octet-stream");
    return request;
  }

  focus() {
    this.#picker.focus();
  }

  #onPick() {
    this.#addAll(this.#picker.files);

    // Otherwise picking the same file again would be no change.
    this.#picker.value = "";
  }

  #onDrag(event) {
    if (!event.dataTransfer.types.includes("Files")) {
      return;
    }

    event.preventDefault();
    this.#dropArea.classList.toggle("over", event.type === "dragover");
    if (event.type === "drop") {
      this.#addAll(event.dataTransfer.files);
    }
  }

  #addAll(files) {
    const template = this.#element.querySelector("template").content.firstElementChild;
    const list = this.#element.querySelector(".files");
    for (const file of files) {
      const element = template.cloneNode(true);
      list.append(element);
      new FileCard(this, file, element).start();
    }
  }
}

// One file: its name, the progress of its upload, and the server's review, which holds the form that stores it.
class FileCard {
  #zone;
  #file;
  #element;
  #title;
  #progressLine;
  #progressBar;
  #status;
  #review;

  constructor(zone, file, element) {
    this.#zone = zone;
    this.#file = file;
    this.#element = element;
    this.#title = element.querySelector("h3");
    this.#progressLine = element.querySelector(".working");
    this.#progressBar = element.querySelector(".working progress");
    this.#status = element.querySelector(".working span");
    this.#review = element.querySelector(".review");
  }

  start() {
    this.#title.textContent = this.#file.name;
    this.#review.addEventListener("submit", (event) => this.#onSubmit(event));
    this.#review.addEventListener("input", () => this.#requireNewCheck());
    this.#review.addEventListener("click", (event) => this.#onClick(event));
    this.#enqueue([]);
  }

  #onSubmit(event) {
    event.preventDefault();
    const fields = [...new FormData(event.target, event.submitter)];
    const filledFields = fields.filter(([, value]) => value !== "");
    this.#enqueue(filledFields);
  }

  // What is stored must be what was shown, so a change needs a new check.
  #requireNewCheck() {
    this.#review.querySelector("[value=store]")?.remove();
    this.#review.querySelector("[value=check]").classList.remove("quiet");
  }

  #onClick(event) {
    if (event.target.closest("[data-discard]")) {
      this.#element.remove();
      this.#zone.focus();
    }
  }

  #enqueue(fields) {
    this.#showWaiting();
    this.#zone.enqueue(() => this.#send(fields));
  }

  // The promise resolves when the request has ended, whether or not it succeeded.
  #send(fields) {
    return new Promise((resolve) => {
      const request = this.#zone.openRequest(fields);
      request.upload.onprogress = (progress) => this.#showSending(progress.loaded / progress.total);
      request.upload.onload = () => this.#showReading();
      request.onloadend = () => {
        this.#showOutcome(request);
        resolve();
      };
      request.send(this.#file);
    });
  }

  #showWaiting() {
    this.#progressLine.hidden = false;
    this.#progressBar.hidden = false;
    this.#progressBar.value = 0;
    this.#status.textContent = this.#zone.texts.sending;
    this.#review.inert = true;
  }

  // The text moves in steps of 10 %, as a screen reader speaks each change of it.
  #showSending(share) {
    this.#progressBar.value = share;
    const tenths = Math.floor(10 * this.#progressBar.value);
    this.#status.textContent = `${this.#zone.texts.sending}: ${10 * tenths} %`;
  }

  // A progress bar without a value shows work of unknown length.
  #showReading() {
    this.#progressBar.removeAttribute("value");
    this.#status.textContent = this.#zone.texts.reading;
  }

  // The line with the failure's text stays visible only if no review came.
  #showOutcome(request) {
    const hasReview = request.getResponseHeader("Content-Type")?.startsWith("text/html");
    this.#progressLine.hidden = hasReview;
    this.#progressBar.hidden = true;
    this.#status.textContent = this.#zone.texts.failed;
    this.#review.inert = false;

    if (hasReview) {
      // Rendered and escaped by the server, like any page.
      this.#review.innerHTML = request.responseText;
      this.#title.focus();
    }
  }
}

for (const element of document.querySelectorAll("[data-upload]")) {
  new DropZone(element).listen();
}
