// Sends each dropped file to be checked, shows the server's review of it, and sends it again to be stored.
for (const zone of document.querySelectorAll("[data-upload]")) {
  const [target, picker] = [zone.querySelector(".drop"), zone.querySelector("input[type=file]")];

  // One at a time, as reading a file takes the server several times its size in memory.
  let queue = Promise.resolve();

  const add = file => {
    const card = zone.querySelector("template").content.firstElementChild.cloneNode(true);
    const [title, working, review] = card.children;
    const [bar, status] = working.children;
    title.textContent = file.name;
    zone.querySelector(".files").append(card);

    const send = fields => new Promise(done => {
      const request = new XMLHttpRequest();
      request.open("POST", `${zone.dataset.upload}?${new URLSearchParams(fields)}`);
      request.setRequestHeader("X-Form-Token", zone.dataset.token);
      request.setRequestHeader("Content-Type", "application/octet-stream");
      request.upload.onprogress = progress => {
        bar.value = progress.loaded / progress.total;
        status.textContent = `${zone.dataset.sending}: ${Math.floor(10 * bar.value) * 10} %`;
      };
      request.upload.onload = () => {
        bar.removeAttribute("value");
        status.textContent = zone.dataset.reading;
      };
      request.onloadend = () => {
        const isAnswered = request.getResponseHeader("Content-Type")?.startsWith("text/html");
        [working.hidden, bar.hidden, review.inert] = [isAnswered, true, false];
        status.textContent = zone.dataset.failed;
        if (isAnswered) {
          // Rendered and escaped by the server, like any page.
          review.innerHTML = request.responseText;
          title.focus();
        }

        done();
      };
      request.send(file);
    });
    const enqueue = fields => {
      [working.hidden, bar.hidden, review.inert, bar.value, status.textContent] = [false, false, true, 0, zone.dataset.sending];
      queue = queue.then(() => send(fields));
    };

    review.addEventListener("submit", event => {
      event.preventDefault();
      enqueue([...new FormData(event.target, event.submitter)].filter(([, value]) => value !== ""));
    });

    // What is stored must be what was shown, so a change needs a new check.
    review.addEventListener("input", () => {
      review.querySelector("[value=store]")?.remove();
      review.querySelector("[value=check]").classList.remove("quiet");
    });
    review.addEventListener("click", event => {
      if (event.target.closest("[data-discard]")) {
        card.remove();
        picker.focus();
      }
    });
    enqueue([]);
  };

  picker.addEventListener("change", () => {
    [...picker.files].forEach(add);
    picker.value = "";
  });

  // A file may be dropped anywhere on the page.
  for (const kind of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(kind, event => {
      if (event.dataTransfer.types.includes("Files")) {
        event.preventDefault();
        target.classList.toggle("over", kind === "dragover");
        if (kind === "drop") {
          [...event.dataTransfer.files].forEach(add);
        }
      }
    });
  }
}
