"use strict";
// Without this script every finding is open and every link still works. Only a large report needs it, to unpack.
document.documentElement.classList.add("scripted");
history.scrollRestoration = "manual";

const MOST_MATCHES = 30;
const FILTERS = ["search", "status", "standard", "item"];
const all = (root, selector) => [...root.querySelectorAll(selector)];
const targetOf = (link) => document.getElementById(link.hash.slice(1).split("/").pop());

function element(tag, text = "", properties = {}) {
  return Object.assign(document.createElement(tag), { textContent: text }, properties);
}

// ---- What a large report keeps deflated

const unpacking = new WeakMap();

async function inflate(packed) {
  const bytes = Uint8Array.from(atob(packed.dataset.deflated), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  packed.outerHTML = await new Response(stream).text();
}

function unpack(parts) {
  return Promise.all(parts.map((part) => unpacking.get(part) ?? unpacking.set(part, inflate(part)).get(part)));
}

// One after the other, since a chapter holds further packed parts.
async function unpackAll(...sorts) {
  for (const sort of sorts) await unpack(all(document, `.packed[data-holds=${sort}]`));
}

async function found(id) {
  for (const sort of ["chapter", "steps", "tables"]) if (!document.getElementById(id)) await unpackAll(sort);
  return document.getElementById(id);
}

// ---- A finding's working

// The file holds each calculation once. A finding gets copies of those that it rests on when they are unfolded.
async function addWorking(finding) {
  await unpackAll("chapter", "steps");
  const trace = finding.querySelector(".trace");
  if (trace.children.length > 1) return;
  const reached = new Set();
  const follow = (part) => {
    for (const source of all(part, ".legend a").map(targetOf)) {
      if (source && !reached.has(source)) {
        reached.add(source);
        follow(source);
      }
    }
  };
  follow(finding.querySelector(".check"));
  const steps = [...reached].filter((source) => source.matches(".step"));
  const inputs = [...reached].filter((source) => source.matches("tr"));
  for (const item of new Set(steps.map((step) => step.closest(".chapter")))) {
    const copies = steps.filter((step) => step.closest(".chapter") === item).map((step) => copyOf(step, finding));
    const group = trace.appendChild(element("details", "", { open: trace.children.length === 1 }));
    group.append(element("summary", `${item.querySelector("h2").textContent}: ${copies.length} calculations`), ...copies);
  }
  if (inputs.length) trace.append(element("h3", "Inputs"), inputTable(inputs, finding));
  for (const link of all(finding, ".legend a")) link.setAttribute("href", `#${finding.id}/${link.hash.slice(1).split("/").pop()}`);
}

function copyOf(source, finding) {
  return Object.assign(source.cloneNode(true), { id: `${finding.id}/${source.id}` });
}

function inputTable(inputs, finding) {
  const original = inputs[0].closest("table");
  const table = original.cloneNode(false);
  table.classList.remove("searched");
  table.append(original.tHead.cloneNode(true));
  const body = table.createTBody();
  inputs.sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
  for (const input of inputs) {
    const copy = body.appendChild(copyOf(input, finding));
    copy.cells[0].replaceChildren(element("a", input.cells[0].textContent, { href: `#${input.id}` }));
    const name = input.querySelector(".drives")?.dataset.name;
    if (name) copy.querySelector("code").textContent = name;
  }
  return table;
}

async function setOpen(finding, isOpen) {
  finding.classList.toggle("opened", isOpen);
  finding.querySelector(".open").setAttribute("aria-expanded", isOpen);
  if (!isOpen) return;
  await unpack(all(finding, ".packed"));
  if (finding.querySelector(".trace") || !finding.querySelector(".legend a")) return;
  const trace = element("details", "", { className: "trace" });
  trace.append(element("summary", "All calculations and inputs"));
  finding.querySelector(".check").after(trace);
  for (const link of all(finding, ".legend a")) link.setAttribute("href", `#${finding.id}/${link.hash.slice(1)}`);
  trace.addEventListener("toggle", () => trace.open && addWorking(finding));
}

// ---- The matrix

function folded(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").replace(/[§_]/g, " ").toLowerCase();
}

function wordsOf(parts) {
  return folded(parts.map((part) => part.textContent).join(" "));
}

function runsOf(button) {
  const runs = button.nextElementSibling.textContent.slice(1).split(", ");
  return runs.map((run) => run.split("–").map(Number)).map((ends) => [ends[0], ends.at(-1)]);
}

function isWithin(runs, finding) {
  return runs.some(([first, last]) => first <= finding.dataset.number && finding.dataset.number <= last);
}

class Matrix {
  constructor(section) {
    this.section = section;
    this.article = section.closest(".case");
    this.form = section.querySelector("form");
    this.findings = all(section, ".finding");
    this.words = new Map(this.findings.map((finding) => [finding, wordsOf(all(finding, ".line > *"))]));
    this.driver = this.row = "";
    this.form.hidden = false;
    this.form.addEventListener("input", () => this.changed());
    this.form.addEventListener("submit", (event) => event.preventDefault());
    this.form.querySelector("[type=reset]").addEventListener("click", () => {
      this.choose("");
      this.changed();
    });
    section.querySelector(".sort").addEventListener("click", (event) => this.sort(event.target.closest("th")));
  }

  // The filters, as the query of an address.
  get query() {
    const chosen = [...new FormData(this.form), ["drives", this.driver], ["row", this.row]];
    return String(new URLSearchParams(chosen.filter(([, value]) => value)));
  }

  choose(query) {
    const chosen = new URLSearchParams(query);
    for (const name of FILTERS) this.form.elements.namedItem(name).value = chosen.get(name) ?? "";
    this.driver = chosen.get("drives") ?? "";
    this.row = chosen.get("row") ?? "";
  }

  // One entry of the history serves all the keys that are typed into the filters.
  changed() {
    const address = `#${this.section.id}${this.query && "?"}${this.query}`;
    const isHere = location.hash.split("?")[0] === `#${this.section.id}`;
    if (!isHere) remember(filtersBefore);
    history[isHere ? "replaceState" : "pushState"](null, "", address);
    remember();
    return this.filter();
  }

  async filter() {
    if (this.driver || this.form.elements.search.value) await unpackAll("chapter");
    const chosen = Object.fromEntries(new FormData(this.form));
    const terms = folded(chosen.search).split(/\s+/).filter(Boolean);
    const button = this.driver && all(this.article, ".drives").find((each) => each.dataset.name === this.driver);
    const matches = terms.length ? this.matching(terms) : [];
    const paragraphs = matches.filter((row) => row.id.includes("paragraph--"));
    const behind = paragraphs.flatMap((row) => all(row, ".drives")).flatMap(runsOf);
    const driven = button ? runsOf(button) : null;
    for (const finding of this.findings) {
      finding.hidden = !(
        FILTERS.slice(1).every((key) => !chosen[key] || chosen[key] === finding.dataset[key]) &&
        (terms.every((term) => this.words.get(finding).includes(term)) || isWithin(behind, finding)) &&
        (!driven || isWithin(driven, finding))
      );
    }
    const count = this.findings.filter((finding) => !finding.hidden).length;
    const shown = this.section.querySelector(".shown");
    shown.textContent = `${count} of ${this.findings.length} findings${button ? ` ${button.dataset.relation} ${this.driver}` : ""}`;
    if (button && this.row) shown.append(`. A column is calculated whole, so its row “${this.row}” may move only some of them.`);
    shown.classList.toggle("filtered", count < this.findings.length || Boolean(button));
    this.list([...new Set([...paragraphs, ...matches])]);
  }

  // The inputs, the rows of typed tables and the paragraphs that have all these words.
  matching(terms) {
    if (!this.rows) {
      const rows = all(this.article, ".searched > tbody > tr");
      rows.forEach((row, number) => (row.id ||= `${this.section.id}--row-${number}`));
      this.rows = rows.map((row) => [row, wordsOf(row.id.includes("paragraph--") ? [row.cells[0], row.cells[1].firstChild] : [...row.cells].slice(0, 4))]);
    }
    return this.rows.filter(([, words]) => terms.every((term) => words.includes(term))).map(([row]) => row);
  }

  list(rows) {
    const entries = rows.slice(0, MOST_MATCHES).map((row) => {
      const entry = element("li", `${row.closest("section:has(h2)").querySelector("h2").textContent}: `);
      const cells = [...row.cells].slice(0, row.id.includes("--row-") ? 1 : 2).map((cell) => cell.firstChild?.textContent);
      entry.append(element("a", cells.join(" "), { href: `#${row.id}` }), " ", ...all(row, ".badge").map((badge) => badge.cloneNode(true)));
      return entry;
    });
    if (rows.length > MOST_MATCHES) entries.push(element("li", `and ${rows.length - MOST_MATCHES} more inputs or paragraphs`));
    this.section.querySelector(".matches").replaceChildren(...entries);
  }

  // Lowest first, highest first, then the standard's order again. Findings without a margin come last.
  sort(heading) {
    const order = { none: "ascending", ascending: "descending", descending: "none" }[heading.getAttribute("aria-sort")];
    heading.setAttribute("aria-sort", order);
    const sign = { ascending: 1, descending: -1, none: 0 }[order];
    const rank = ({ dataset }) => (sign && dataset.margin === "" ? Number.MAX_VALUE : sign * Number(dataset.margin));
    heading.closest("table").append(...[...this.findings].sort((a, b) => rank(a) - rank(b)));
  }
}

const matrices = all(document, ".matrix").map((section) => new Matrix(section));
const matrixOf = (part) => matrices.find((matrix) => matrix.article.contains(part));

// A click on a typed cell offers the button of its column there, since the head of a long table is out of sight.
function pick(cell) {
  const button = cell.closest("table").tHead.rows[0].cells[cell.cellIndex].querySelector(".drives");
  for (const earlier of all(document, ".picked")) {
    earlier.classList.remove("picked");
    all(earlier, ".drives, .runs").forEach((part) => part.remove());
  }
  if (!button) return;
  const copy = button.cloneNode(true);
  copy.dataset.row = cell.parentElement.cells[0].textContent;
  cell.classList.add("picked");
  cell.append(copy, button.nextElementSibling.cloneNode(true));
}

// ---- Addresses and the history

let filtersBefore = matrices.map(() => "");

// Each entry of the history keeps its filters, its open findings, and how far the page was scrolled.
function remember(filters = matrices.map((matrix) => matrix.query)) {
  filtersBefore = filters;
  history.replaceState({ filters, opened: all(document, ".opened").map((finding) => finding.id), scroll: scrollY }, "");
}

async function restore({ filters, opened }) {
  matrices.forEach((matrix, number) => matrix.choose(filters[number]));
  await Promise.all(matrices.map((matrix) => matrix.filter()));
  await Promise.all(all(document, ".finding").map((finding) => setOpen(finding, opened.includes(finding.id))));
}

async function unfolded(id, isReturning) {
  const [ownerId, part] = id.split("/");
  if (ownerId.includes("--row-")) {
    await unpackAll("chapter");
    matrices.forEach((matrix) => matrix.matching([]));
  }
  const owner = await found(ownerId);
  if (owner?.matches(".finding") && (part || !isReturning)) {
    if (owner.hidden) {
      matrixOf(owner).choose("");
      await matrixOf(owner).filter();
    }
    await setOpen(owner, true);
    if (part) await addWorking(owner);
  }
  const target = document.getElementById(id) ?? owner;
  for (let fold = target?.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  const own = target?.querySelector(":scope > details");
  if (own) {
    own.open = true;
    await unpack(all(own, ":scope > .packed"));
  }
  return target;
}

async function reveal() {
  const [id, query] = location.hash.slice(1).split("?");
  const state = history.state;
  const matrix = matrices.find((each) => each.section.id === id);
  if (state) await restore(state);
  else if (matrix && query) {
    matrix.choose(query);
    if (matrix.driver) matrix.findings.forEach((finding) => setOpen(finding, false));
  }
  if (!state) await Promise.all(matrices.map((each) => each.filter()));
  const target = id ? await unfolded(id, Boolean(state)) : null;
  all(document, ".marked").forEach((part) => part.classList.remove("marked"));
  target?.classList.add("marked");
  if (state) scrollTo(0, state.scroll);
  else if (target) {
    target.scrollIntoView();
    (target.matches(".finding") ? target.querySelector(".open") : target).focus({ preventScroll: true });
  }
  remember();
}

function follow(address) {
  remember();
  history[address === location.hash ? "replaceState" : "pushState"](null, "", address);
  reveal();
}

document.addEventListener("click", (event) => {
  const { target } = event;
  const drives = target.closest(".drives");
  const link = target.closest("a[href^='#']");
  if (drives) {
    const { name, row } = drives.dataset;
    follow(`#${matrixOf(drives).section.id}?${new URLSearchParams({ drives: name, ...(row && { row }) })}`);
  } else if (link) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    follow(link.hash);
  } else if (target.matches("table.data.searched td:not(.picked)")) {
    pick(target);
  } else if (target.closest(".line") && (target.closest(".open") || getSelection().isCollapsed)) {
    const finding = target.closest(".finding");
    const isOpening = !finding.classList.contains("opened");
    setOpen(finding, isOpening);
    if (isOpening) history.replaceState(null, "", `#${finding.id}`);
    remember();
  }
});
document.addEventListener("toggle", ({ target }) => target.open && unpack(all(target, ":scope > .packed")), true);
addEventListener("popstate", reveal);
addEventListener("scrollend", () => history.state && remember());
addEventListener("beforeprint", () => all(document, "details:not(.trace)").forEach((details) => (details.open = true)));
reveal();
