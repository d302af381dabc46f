// The search behind Material's search box. It takes the place of Material's own worker and speaks its messages.
// That one ranks a rare id above the exact one (PSV-101A before PSV-101), misses "sécurité" for "securite", and
// has to build an index on every page. A scan of the entries needs no index and takes milliseconds.
(() => {
  "use strict";
  const SETUP = 0, READY = 1, QUERY = 2, RESULT = 3;
  const TEASER = 220;
  const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', "#x27": "'", "#39": "'", nbsp: " " };
  let entries = [];

  const plain = (html) => html.replace(/<[^>]*>/g, " ").replace(/&(#?\w+);/g, (all, name) => ENTITIES[name] ?? all);
  const escaped = (text) => text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const withoutAccents = (text) =>
    text.toLowerCase().replace(/œ/g, "oe").replace(/æ/g, "ae").normalize("NFKD").replace(/\p{M}/gu, "");
  // "PSV-101", "psv 101" and "psv101" are the same two words.
  const wordsOf = (text) => withoutAccents(text).match(/\p{L}+|\p{N}+/gu) ?? [];
  const spaced = (text) => ` ${wordsOf(text).join(" ")} `;

  function prepare(doc) {
    const title = plain(doc.title), text = plain(doc.text);
    const rest = spaced(`${text} ${doc.words ?? ""} ${(doc.tags ?? []).join(" ")}`);
    return { doc, title, text, id: wordsOf(doc.id ?? "").join(""), inTitle: spaced(title), inRest: rest };
  }

  function score(entry, words, query) {
    const joined = words.join("");
    let total = 0;
    for (const word of words) {
      const weight = (text, whole, start) => (text.includes(` ${word} `) ? whole : text.includes(` ${word}`) ? start : 0);
      const points = weight(entry.inTitle, 20, 10) || weight(entry.inRest, 2, 1);
      if (!points && !entry.id.startsWith(joined)) return 0;
      total += points;
    }
    if (entry.id === joined) total += entry.doc.id.toLowerCase() === query ? 20000 : 10000;
    else if (entry.id.startsWith(joined)) total += 1000;
    if (entry.inTitle.includes(` ${words.join(" ")}`)) total += 60;
    // An entry that holds the tag XV-102 comes before one that holds XV-101 and AT-102.
    else if (words.length > 1 && /\d/.test(joined) && entry.inRest.includes(` ${words.join(" ")} `)) total += 50;
    return total + 1 / (2 + entry.title.length);
  }

  function marked(text, words) {
    return text.split(/([\p{L}\p{M}]+|\p{N}+)/u).map((part, position) => {
      const hit = position % 2 && words.some((word) => withoutAccents(part).startsWith(word));
      return hit ? `<mark>${escaped(part)}</mark>` : escaped(part);
    }).join("");
  }

  function teaser(text, words) {
    const first = withoutAccents(text).indexOf(words[0]);
    const start = first > TEASER - 40 ? text.lastIndexOf(" ", first - 40) + 1 : 0;
    const part = text.slice(start, start + TEASER);
    return `<p>${start ? "… " : ""}${marked(part, words)}${start + TEASER < text.length ? "…" : ""}</p>`;
  }

  function search(query) {
    let words = wordsOf(query);
    // The "l" of "l'évent" is no word to look for.
    if (/\p{L}['’]\p{L}/u.test(query)) words = wordsOf(query.replace(/(^|\s)\p{L}{1,2}['’]/gu, " "));
    if (!words.length) return [];
    const terms = Object.fromEntries(words.map((word) => [word, true])), exact = query.trim().toLowerCase();
    const hits = entries.map((entry) => [score(entry, words, exact), entry]).filter(([points]) => points);
    return hits.sort((a, b) => b[0] - a[0]).slice(0, 200).map(([points, entry]) => [
      { location: entry.doc.location, title: marked(entry.title, words), text: teaser(entry.text, words), score: points, terms },
    ]);
  }

  addEventListener("message", ({ data: message }) => {
    if (message.type === SETUP) {
      entries = message.data.docs.map(prepare);
      postMessage({ type: READY });
    } else if (message.type === QUERY) {
      postMessage({ type: RESULT, data: { items: search(message.data) } });
    }
  });
})();
