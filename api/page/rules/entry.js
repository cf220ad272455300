// The page of one quantity or check: its formulas, each with its source and example, and what uses it.
import { address, h, markup } from "../lib/dom.js";
import { kindName, say, sentence, shown, term, unitText } from "../lib/text.js";

export const kindOf = (entry) => entry.id.split(".")[0];
export const isCheck = (entry) => entry.role === "check" || entry.role === "advice";

/** Nothing where the symbol is only the name again. */
export const symbolOf = (entry) => /<mi(?! class)/.test(entry.mathml) && markup(entry.mathml);

export function trail(kind) {
  const links = [h("a", { href: "#/rules" }, say("nav rules")), kind && [" › ", h("a", { href: address("rules", kind) }, sentence(kindName(kind)))]];
  return h("nav", { class: "trail", "aria-label": say("trail") }, links);
}

export function entryLink(entry) {
  const symbol = isCheck(entry) ? h("small", { class: "tag" }, say(`output.role ${entry.role}`)) : symbolOf(entry);
  return h("a", { href: address("rules", entry.id) }, h("span", { class: "symbol" }, symbol), h("span", {}, sentence(term(entry.name))));
}

export function entryPage(own, entries) {
  return h("div", { class: "sheet" }, trail(kindOf(own[0])), own.map((entry) => described(entry, entries)));
}

function described(entry, entries) {
  const facts = [
    entry.unit && [say("unit"), unitText(entry.unit)],
    [say("role"), say(entry.main ? "output.main_check" : `output.role ${entry.role}`)],
    entry.options.length > 0 && [say("options"), entry.options.map(term).join("; ")],
    entry.default && [say("default"), { True: shown(true), False: shown(false) }[entry.default] ?? term(entry.default)],
    [say("name_in_files"), h("code", {}, entry.id)],
  ].filter(Boolean);
  const several = entry.rules.length > 1;
  return h(
    "article",
    { class: "entry" },
    h("h1", {}, sentence(term(entry.name)), " ", symbolOf(entry)),
    h("dl", { class: "facts" }, facts.map(([name, value]) => h("div", {}, h("dt", {}, name), h("dd", {}, value)))),
    entry.note && h("p", {}, entry.note),
    h("h2", {}, say(isCheck(entry) ? "condition" : several ? "variants" : "formula")),
    several && h("p", { class: "quiet" }, say("variants_about")),
    entry.rules.length ? entry.rules.map((rule) => variant(rule, entry)) : h("p", { class: "quiet" }, say("no_formula")),
    related("uses", entries.filter((other) => other.used_by.includes(entry.id))),
    related("used_by", entries.filter((other) => entry.used_by.includes(other.id))),
  );
}

function variant(rule, entry) {
  const equation = (key, mathml) => mathml && h("div", { class: "equation" }, key && h("span", { class: "label" }, say(key)), markup(mathml));
  return h(
    "section",
    { class: "report variant" },
    h("div", { class: "formula" }, equation("", rule.mathml.formula)),
    equation("applies_when", rule.mathml.when),
    equation(isCheck(entry) ? "example_passes" : "example", rule.mathml.example),
    equation("example_fails", rule.mathml.failing),
    rule.note && h("p", {}, sentence(term(rule.note))),
    h("p", { class: "cite" }, h("span", { class: "label" }, say("html.source")), " ", rule.source, " ", h("code", {}, rule.id)),
  );
}

function related(key, entries) {
  return entries.length > 0 && [h("h2", {}, say(key)), h("ul", { class: "entries" }, entries.map((one) => h("li", {}, entryLink(one))))];
}
