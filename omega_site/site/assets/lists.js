// Sort, filter and download the site's lists. The filters live in the address, so that a view can be shared.
(() => {
  "use strict";
  const PAGE = 100;
  const withoutAccents = (text) =>
    text.toLowerCase().replace(/œ/g, "oe").replace(/’/g, "'").normalize("NFKD").replace(/\p{M}/gu, "");
  // "XV-102", "XV 102" and "xv102" are one tag. A mark between two digits stays, as in a date.
  const withoutSeparators = (text) => withoutAccents(text).replace(/(?<!\d)[\p{Pd}_./]|[\p{Pd}_./](?!\d)/gu, "");
  const LETTERS_THEN_NUMBER = /(?<!\p{L})(\p{L}+)\s+(?=\d)/gu;
  const cellText = (cell) => cell.textContent.replace(/\s+/g, " ").trim();
  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true, sensitivity: "base" });

  function csvField(text, separator) {
    // A spreadsheet would run a cell that starts like a formula.
    const inert = /^[=+\-@]/.test(text) ? `'${text}` : text;
    return /["\n]/.test(inert) || inert.includes(separator) ? `"${inert.replaceAll('"', '""')}"` : inert;
  }

  function sortKey(cell) {
    const order = cell.dataset.order;
    return order !== undefined && order !== "" && !Number.isNaN(Number(order)) ? Number(order) : order ?? cellText(cell);
  }

  function compare(a, b) {
    return typeof a === "number" && typeof b === "number" ? a - b : collator.compare(String(a), String(b));
  }

  function enhance(list) {
    const form = list.querySelector("form"), body = list.querySelector("tbody"), count = list.querySelector(".om-count");
    const headers = [...list.querySelectorAll("thead th")], controls = [...form.elements];
    const button = (name) => list.querySelector(`[data-do="${name}"]`);
    const original = [...body.rows].map((element) => ({ element, text: null }));
    let rows = original, matching = rows, limit = PAGE, sort = "";

    function show() {
      body.replaceChildren(...matching.slice(0, limit).map((row) => row.element));
      count.textContent = count.dataset.pattern.replace("{shown}", matching.length).replace("{total}", rows.length);
      button("more").parentElement.hidden = matching.length <= limit;
    }

    function textOf(row) {
      row.text ??= withoutSeparators([...[...row.element.cells].map(cellText), row.element.dataset.words ?? ""].join(" | "))
        .replace(LETTERS_THEN_NUMBER, "$1");
      return row.text;
    }

    // "XV 102" is one tag if some row has "XV" before a number. "vanne 102" is two words if none has "vanne" so.
    function typedWords() {
      return withoutSeparators(form.elements.text.value).replace(LETTERS_THEN_NUMBER, (typed, letters) => {
        const tag = new RegExp(`(?<!\\p{L})${letters}\\d`, "u");
        return original.some((row) => tag.test(textOf(row))) ? letters : typed;
      }).split(/\s+/).filter(Boolean);
    }

    function filter() {
      const words = typedWords();
      const chosen = controls.filter((control) => control.name !== "text" && control.value);
      matching = rows.filter((row) => {
        const has = ({ name, value }) => (row.element.dataset[name] ?? "").split("\n").includes(value);
        return chosen.every(has) && words.every((word) => textOf(row).includes(word));
      });
      limit = PAGE;
      show();
    }

    // "3" sorts by the third column, and "-3" the other way.
    function order(wanted) {
      const column = Math.abs(Number(wanted)) - 1, direction = Math.sign(Number(wanted));
      sort = headers[column] ? wanted : "";
      headers.forEach((header) => header.removeAttribute("aria-sort"));
      if (!sort) return;
      headers[column].setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
      const keyed = original.map((row) => [sortKey(row.element.cells[column]), row]);
      rows = keyed.sort((a, b) => direction * compare(a[0], b[0])).map(([, row]) => row);
    }

    function changed() {
      filter();
      const query = new URLSearchParams(controls.filter(({ value }) => value).map(({ name, value }) => [name, value]));
      if (sort) query.set("sort", sort);
      history.replaceState(null, "", `${location.pathname}${String(query) ? `?${query}` : ""}${location.hash}`);
    }

    function readAddress() {
      const query = new URLSearchParams(location.search);
      for (const control of controls) {
        const value = query.get(control.name) ?? "";
        // A value that no row has still filters: showing every row would answer another question.
        if (control.options && ![...control.options].some((option) => option.value === value)) {
          control.add(new Option(value, value));
          control.parentElement.hidden = false;
        }
        control.value = value;
      }
      order(query.get("sort") ?? "");
    }

    function download() {
      const separator = list.dataset.separator;
      const lines = [headers, ...matching.map((row) => [...row.element.cells])].map((cells) =>
        cells.map((cell) => csvField(cellText(cell), separator)).join(separator));
      // Excel needs the byte-order mark to read UTF-8.
      omega.download(`${list.dataset.name}.csv`, "text/csv", `\ufeff${lines.join("\r\n")}\r\n`);
    }

    headers.forEach((header, index) => {
      const sorter = Object.assign(document.createElement("button"), { type: "button" });
      sorter.append(...header.childNodes);
      sorter.addEventListener("click", () => {
        order(sort === `${index + 1}` ? `-${index + 1}` : `${index + 1}`);
        changed();
      });
      header.append(sorter);
    });
    form.addEventListener("input", changed);
    form.addEventListener("submit", (event) => event.preventDefault());
    button("clear").addEventListener("click", () => { form.reset(); changed(); });
    button("csv").addEventListener("click", download);
    button("more").addEventListener("click", () => { limit += 5 * PAGE; show(); });
    addEventListener("beforeprint", () => { limit = Infinity; show(); });
    addEventListener("afterprint", filter);

    form.hidden = count.parentElement.hidden = false;
    readAddress();
    filter();
    list.dataset.ready = "";
  }

  document.querySelectorAll(".om-list").forEach(enhance);
})();
