// Takes the inline scripts out of a page, with what the page's markup says about its elements.

const SCRIPT = /<script(?: type="module")?>(.*?)<\/script>/gs;
const START_TAG = /<([a-z][\w-]*)((?:"[^"]*"|'[^']*'|[^>"'])*)>/g;

/** Each script, after as much white space as keeps its lines and columns those of the page. */
export function scriptsIn(page) {
  return [...page.matchAll(SCRIPT)].map(({ 0: element, 1: script, index }) => {
    const before = page.slice(0, index + element.indexOf('>') + 1);
    return before.replace(/[^\n]/g, ' ') + script;
  });
}

/**
 * A module that exports `document`, which knows the elements of the page. A pasted script does not check that a
 * look-up found something, or of what kind, so the markup answers both. Any other selector gives `Element | null`.
 */
export function documentOf(page) {
  const lookUps = [...page.replace(SCRIPT, '').matchAll(START_TAG)].flatMap(([, tag, attributes]) => {
    const [, id] = /(?:^|\s)id="([\w-]+)"/.exec(attributes) ?? [];
    const type = `ElementOf<'${tag}'>`;
    const byId = [`querySelector(selector: '#${id}'): ${type};`, `getElementById(id: '${id}'): ${type};`];
    return [`querySelector(selector: '${tag}'): ${type};`, ...(id ? byId : [])];
  });
  return `type ElementOf<Tag> = Tag extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Tag] : Element;
export declare const document: {\n${[...new Set(lookUps)].join('\n')}\n} & Document;\n`;
}
