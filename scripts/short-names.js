import { resolve } from "node:path";
import { normalizePath, Visitor } from "vite";

const source = `${normalizePath(resolve(import.meta.dirname, "../src"))}/`;

/**
 * Properties that only the library reads and writes, and only as `object.name`. None may also be
 * the name of anything public, stored, or of the platform. Each gets the letter at its place.
 */
export const INTERNAL = [
  // The parser's scanner and terms
  "refuse vocabulary peek take skipSpaces recall memory isProbe allowed examples",
  "term isComputed likely loose",
  // A field's state and settings
  "draft unanswered isEditing isJustEdited isOverdue bareNumber showsError picked lastUnit seen",
  "formerQuantity hasChanged personal preferred offered outsideError",
  "settings isAbsoluteZero selectRef isGrouped regionalUnit",
  // Quantities and locales
  "definition unitInfo isPlain byName everyday latinDecimal latinGroup plurals integers several",
  "tags minus exactIn patterns",
].flatMap((names) => names.split(" "));

/** Those that are frequent in minified code come first. */
const LETTERS = "etinroaslucmfdphgbvywxkjqzETINROASLUCMFDPHGBVYWXKJQZ";
const letters = new Map(INTERNAL.map((name, place) => [name, LETTERS[place]]));

/** A text that could be used as one of the keys, or that has one as a placeholder. */
const AS_TEXT = new RegExp(`(^|\\{)(${INTERNAL.join("|")})(\\}|$)`);

/**
 * Shortens the names of internal properties, which an app's minifier must leave as they are. The
 * tests run the source through it too.
 *
 * @type {import("vite").Plugin}
 */
export const shortNames = {
  name: "short-names",
  enforce: "post",
  transform(code, id) {
    if (!id.startsWith(source) || !/\.tsx?$/.test(id)) return null;
    /** @type {{ start: number, end: number, text: string }[]} */
    const edits = [];

    /** @type {(key: import("vite").ESTree.Node, computed: boolean, shorthand?: boolean) => void} */
    const shorten = (key, computed, shorthand) => {
      if (computed || key.type !== "Identifier") return;
      const letter = letters.get(key.name);
      if (letter) edits.push({ ...key, text: shorthand ? `${letter}: ${key.name}` : letter });
    };

    new Visitor({
      MemberExpression: (node) => shorten(node.property, node.computed),
      MethodDefinition: (node) => shorten(node.key, node.computed),
      PropertyDefinition: (node) => shorten(node.key, node.computed),
      Property: (node) => shorten(node.key, node.computed, node.shorthand),
      Literal: ({ value }) => {
        if (typeof value === "string" && AS_TEXT.test(value)) {
          this.error(`"${value}" may be used as a key. Take it out of scripts/short-names.js.`);
        }
      },
    }).visit(this.parse(code));

    const shortened = edits
      .sort((a, b) => b.start - a.start)
      .reduce((all, { start, end, text }) => all.slice(0, start) + text + all.slice(end), code);
    return { code: shortened, map: null };
  },
};
