// #/rules lists the kinds of part and finds a rule; #/rules/KIND lists a kind's; #/rules/KIND.NAME is one rule.
import { known } from "../lib/api.js";
import { address, announce, fill, grouped, h } from "../lib/dom.js";
import { opening } from "../lib/parts.js";
import { kindName, say, sentence, term } from "../lib/text.js";
import { entryLink, entryPage, isCheck, kindOf, trail } from "./entry.js";

const MOST_FOUND = 60;

export async function rulesView([id]) {
  if (!id) return index(await known("rules"));
  const entries = await known("rules", { name: id.split(".")[0], typeset: true });
  if (!id.includes(".")) return kindPage(id, entries, (await known("kinds")).find((one) => one.id === id)?.note);
  const own = entries.filter((one) => one.id === id); // a check may have the name of the quantity that it checks
  return entryPage(own.length ? own : await known("rules", { name: id, typeset: true }), entries);
}

function index(entries) {
  const card = ([kind, own]) => {
    const checks = own.filter(isCheck).length;
    const counts = say("kind_counts", { quantities: own.length - checks, checks });
    return h("li", {}, h("a", { href: address("rules", kind) }, h("b", {}, sentence(kindName(kind))), h("small", {}, counts)));
  };
  const kinds = h("ul", { class: "cards" }, grouped(entries, kindOf).map(card));
  const listing = h("div", {}, kinds);
  const filter = ({ target }) => {
    const words = target.value.toLowerCase().split(/\s+/).filter(Boolean);
    if (!words.length) return fill(listing, kinds);
    const text = (entry) => `${entry.id} ${entry.symbol} ${term(entry.name)} ${kindName(kindOf(entry))}`.toLowerCase();
    const found = entries.filter((entry) => words.every((word) => text(entry).includes(word)));
    const count = say(found.length > MOST_FOUND ? "rules_first" : "rules_found", { count: found.length, most: MOST_FOUND });
    announce(count);
    return fill(listing, h("p", { class: "quiet" }, count), grouped(found.slice(0, MOST_FOUND), kindOf).map(([kind, own]) => group(kindName(kind), own)));
  };
  const input = h("input", { type: "search", "aria-label": say("find_rule"), placeholder: say("find_rule"), oninput: filter });
  return h("div", { class: "sheet" }, opening("rules"), h("div", { class: "search", role: "search" }, input), listing);
}

function group(title, entries, id) {
  return h("section", { id }, h("h2", {}, sentence(title)), h("ul", { class: "entries" }, entries.map((entry) => h("li", {}, entryLink(entry)))));
}

function kindPage(kind, entries, note) {
  const sections = grouped(entries, (entry) => term(entry.section) || say("quantities"));
  return h(
    "div",
    { class: "sheet" },
    trail(),
    h("h1", {}, sentence(kindName(kind)), " ", h("code", {}, kind)),
    note && h("p", {}, note),
    sections.length > 1 && h("p", { class: "chips" }, sections.map(([title], place) => h("a", { href: `#section${place}` }, sentence(title)))),
    sections.map(([title, own], place) => group(title, own, `section${place}`)),
  );
}
