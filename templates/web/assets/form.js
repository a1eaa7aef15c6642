// Saves the form at each change and shows the server's answer in place. The server decides all.

import { enableGrids } from "./grids.js";
import { patch, snapshot } from "./patch.js";

const form = document.getElementById("check");
const dialog = document.getElementById("progress");
const bar = dialog.querySelector("progress");
const PAUSE_IN_TYPING_MS = 350;
const PROGRESS_EVERY_MS = 400;
const STALE = 409;
const UNTIL_LEFT = "Not saved until you leave this box.";

let queue = Promise.resolve();
let pointerReleased = Promise.resolve();
let halfTyped = null;
let typingTimer;
let isDeleting = false;
let isSaveWaiting = false;
let isWaitingForResults = false;
// What was asked for before the form proved stale is dropped: it was meant for other values.
let timesStale = 0;
// The form holds something unsaved while the server has fewer edits than were made.
let editsMade = 0;
let editsSaved = 0;

// A refusal waits for the saves under way, which would write "Saved." over it.
enableGrids(form, saveEdit, (words) => queue.then(() => say(words, true)));
awaitResults();

form.addEventListener("input", ({ target }) => {
  halfTyped = target.type === "text" ? target : null;
  editsMade += 1;
  clearTimeout(typingTimer);
  if (target.matches("[data-live]")) typingTimer = setTimeout(enqueue, PAUSE_IN_TYPING_MS);
  else if (halfTyped) say(UNTIL_LEFT);
});
form.addEventListener("focusout", ({ target }) => {
  // Text that was typed and taken back fires no change.
  if (target === halfTyped && !target.matches("[data-live]")) enqueue();
  halfTyped = null;
});
form.addEventListener("focusin", explainField);

// The signs beside the number pad type into the box that has the focus, and leave the focus there.
form.addEventListener("pointerdown", (event) => {
  const sign = event.target.closest("#signs button");
  const box = document.activeElement;
  if (!sign || !box.matches("input[inputmode]")) return;
  event.preventDefault();
  box.setRangeText(sign.value, box.selectionStart, box.selectionEnd, "end");
  box.dispatchEvent(new Event("input", { bubbles: true }));
});
form.addEventListener("mousedown", (event) => event.target.closest("#signs") && event.preventDefault());

// A tablet's keyboard covers the foot of the window, so the bar with the verdict rides above it.
for (const type of ["resize", "scroll"]) {
  visualViewport.addEventListener(type, () => {
    const covered = innerHeight - visualViewport.height - visualViewport.offsetTop;
    document.documentElement.style.setProperty("--keyboard", `${visualViewport.scale === 1 ? Math.max(covered, 0) : 0}px`);
  });
}

form.addEventListener("change", ({ target }) => {
  if (target === halfTyped) halfTyped = null;
  clearTimeout(typingTimer);
  const size = [...(target.files ?? [])].reduce((sum, file) => sum + file.size, 0);
  if (size > form.dataset.mostBytes) {
    target.value = "";
    enqueue();
    queue.then(() => say(`That file is over the limit of ${form.dataset.mostBytes / 2 ** 20} MB. Export fewer points or rows.`, true));
  } else {
    enqueue();
  }
});

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const { name, value } = event.submitter;
  // Until a deleted row has gone, a second click would name the row that moves up to its place.
  if (name === "delete" && isDeleting) return;
  enqueue({ name, value });
  if (name === "delete") {
    isDeleting = true;
    queue.then(() => (isDeleting = false));
  }
});

// A link away waits for the last save. Any other way out asks first, if something would be lost.
addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='/']");
  if (!link || editsSaved === editsMade || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const seen = timesStale;
  queue.then(() => seen === timesStale && location.assign(link.href));
});
addEventListener("beforeunload", (event) => editsSaved < editsMade && event.preventDefault());

// A link to a field puts the cursor in it.
form.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#field.']");
  const field = link && document.getElementById(decodeURIComponent(link.hash.slice(1)));
  if (!field) return;
  event.preventDefault();
  field.classList.remove("folded");
  field.closest("details")?.setAttribute("open", "");
  field.scrollIntoView({ block: "center" });
  const own = document.getElementById(field.id.replace("field.", "inputs.") + ".value");
  (own ?? field.querySelector("input:not([type=hidden]), select, button"))?.focus();
});

// Leaving a box saves it. The answer must not move what is being clicked meanwhile.
addEventListener("pointerdown", ({ target }) => {
  if (target.closest("select, input:not([type=checkbox])")) return;
  pointerReleased = new Promise((resolve) => {
    for (const type of ["pointerup", "pointercancel"]) {
      addEventListener(type, () => setTimeout(resolve), { once: true });
    }
    setTimeout(resolve, 1000);
  });
});

// A file dropped beside its box would replace the page.
for (const type of ["dragover", "drop"]) {
  addEventListener(type, (event) => {
    if (event.target.type !== "file" && event.dataTransfer.types.includes("Files")) {
      event.preventDefault();
    }
  });
}

dialog.addEventListener("cancel", (event) => event.preventDefault());

function saveEdit() {
  editsMade += 1;
  enqueue();
}

// A save sends the whole form, so one that is waiting serves for every change until it starts.
function enqueue(button) {
  if (!button && isSaveWaiting) return;
  const seen = timesStale;
  isSaveWaiting ||= !button;
  queue = queue
    .then(() => (isSaveWaiting &&= Boolean(button)))
    .then(() => seen === timesStale && send(button))
    .catch((error) => say(error.message, true));
}

async function send(button) {
  const isIssue = ["check", "preview"].includes(button?.value);
  const sent = snapshot(form);
  const data = new FormData(form);
  let edits = editsMade;
  form.querySelector("#pasted")?.removeAttribute("value"); // A table is pasted once.
  if (button) {
    data.append(button.name, button.value);
  } else if (halfTyped) {
    // "4 m", on its way to "4 mm", must stay as it is typed.
    sent.delete(halfTyped);
    if (halfTyped.matches("[data-live]")) {
      data.append("typing", halfTyped.name);
    } else {
      data.set(halfTyped.name, halfTyped.defaultValue);
      edits -= 1;
    }
  }
  say("Saving…");
  // A plain save must not interrupt the typing.
  const hasUpload = [...data.values()].some((value) => value instanceof File && value.name);
  const words = isIssue ? "Checking the item" : hasUpload && "Reading the file";
  const request = await post(data).finally(words && showProgress(words));
  if (new URL(request.responseURL).pathname !== location.pathname) {
    editsSaved = editsMade;
    location.assign(request.responseURL);
    return new Promise(() => {});
  }
  const page = new DOMParser().parseFromString(request.responseText, "text/html");
  const fresh = page.getElementById("check");
  if (!fresh) {
    // A refused upload must not be sent again with every later change.
    for (const input of form.querySelectorAll("[type=file]")) input.value = "";
    throw new Error(`Not saved: ${page.getElementById("refusal")?.textContent ?? request.statusText}`);
  }
  editsSaved = edits;
  await pointerReleased;
  if (request.status === STALE) showStale(fresh);
  else show(fresh, sent, isIssue);
  explainField();
  awaitResults();
}

function show(fresh, sent, isIssue) {
  // What another window's change displaced stays in view, to be typed again.
  const notice = document.getElementById("stale");
  if (notice && !isIssue) fresh.querySelector("#sections").prepend(notice.cloneNode(true));
  patch(form, fresh, sent);
  const wrong = form.querySelectorAll("#wrong li").length;
  if (halfTyped && !halfTyped.matches("[data-live]")) say(UNTIL_LEFT);
  else say(wrong ? `Saved. ${wrong} to mend.` : "Saved.", wrong > 0);
  if (isIssue) document.getElementById("refused").focus();
}

function showStale(fresh) {
  timesStale += 1;
  halfTyped = null;
  clearTimeout(typingTimer);
  patch(form, fresh, snapshot(form));
  document.getElementById("stale").focus();
  editsSaved = editsMade;
  timesStale += 1; // The box that lost the focus may have asked for a save.
  say("Not saved: the check was changed in another window.", true);
}

function post(data) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.upload.onprogress = ({ loaded, total }) => {
      bar.value = loaded / total;
      bar.dataset.uploading = "";
    };
    request.upload.onloadend = () => {
      bar.removeAttribute("value");
      delete bar.dataset.uploading;
    };
    request.onload = () => resolve(request);
    request.onerror = () => reject(new Error("Not saved: nozzlecheck does not answer. Try again."));
    request.open("POST", location.pathname);
    request.send(data);
  });
}

// What the draft's worker is doing, or nothing if it has finished.
async function progress() {
  await new Promise((resolve) => setTimeout(resolve, PROGRESS_EVERY_MS));
  return fetch(`${location.pathname}/progress`).then((answer) => answer.json()).catch(() => ({}));
}

function showProgress(usual) {
  const start = Date.now();
  let isOver = false;
  (async () => {
    for (let now = await progress(); !isOver; now = await progress()) {
      const words = "uploading" in bar.dataset ? "Uploading" : (now.words ?? usual);
      if (now.words) bar.value = now.share;
      document.getElementById("progress-words").textContent = `${words}…`;
      document.getElementById("progress-time").textContent = `${Math.round((Date.now() - start) / 1000)} s`;
      if (!dialog.open) dialog.showModal();
    }
  })();
  return () => {
    isOver = true;
    dialog.close();
  };
}

// Results that take long, as a scan's first do, are fetched when they are ready.
async function awaitResults() {
  if (isWaitingForResults || !("pending" in form.dataset)) return;
  isWaitingForResults = true;
  for (let now = await progress(); now.words; now = await progress()) {
    if (!document.getElementById("pending")) break;
    document.getElementById("pending-words").textContent = `${now.words}…`;
    document.getElementById("pending-bar").value = now.share;
  }
  isWaitingForResults = false;
  if ("pending" in form.dataset) enqueue();
}

// Marks on the drawing what the field in focus measures, and puts its help or its row's findings in the bar.
function explainField() {
  const help = document.activeElement.closest(".bench .aligned, .lot tr")?.querySelector(".about > small, .judged small");
  document.getElementById("help").textContent = help?.textContent ?? "";
  const name = document.activeElement.closest("[data-quantity]")?.dataset.quantity;
  for (const part of form.querySelectorAll("#drawing [data-quantity]")) {
    part.classList.toggle("marked", part.dataset.quantity === name);
  }
  const field = form.querySelector("#drawing .marked") && document.getElementById(`field.${name}`);
  const label = field && (field.querySelector("label") ?? field).firstChild.textContent;
  document.getElementById("marked")?.replaceChildren(label ?? "");
}

function say(words, isWrong = false) {
  const status = document.getElementById("status");
  status.textContent = words;
  status.className = isWrong ? "wrong" : "";
}
