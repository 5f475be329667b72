const pascalCase = (name) => name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());

const docComment = ({ description, default: stated }) =>
  `/** ${description}${stated ? `\n   * @default ${stated}` : ''} */`;

/** What a template may put on an element: its properties, their attribute names, and handlers named by `handlerName`. */
function propsOf({ name, members, events }, handlerName) {
  const lines = members
    .filter(({ reactive }) => reactive)
    .flatMap(({ name: property, attribute, ...member }) =>
      [...new Set([property, attribute ?? property])].map(
        (key) => `${docComment(member)}\n  '${key}'?: ${name}['${property}']${key === property ? '' : ' | string'};`,
      ),
    );
  const handlers = events
    .filter((event) => event.name.startsWith('heat-map-'))
    .map(
      (event) =>
        `/** ${event.description} */\n  '${handlerName(event.name)}'?: (event: GlobalEventHandlersEventMap['${event.name}']) => void;`,
    );
  return `interface ${name}Props {\n  ${[...lines, ...handlers].join('\n  ')}\n}`;
}

const FRAMEWORKS = {
  jsx: {
    imports: "import type { DetailedHTMLProps, HTMLAttributes } from 'react';",
    handlerName: (event) => `on${event}`,
    typeOf: (name) => `Omit<DetailedHTMLProps<HTMLAttributes<${name}>, ${name}>, keyof ${name}Props> & ${name}Props`,
    declare: (tags) =>
      `declare module 'react' {\n  namespace JSX {\n    interface IntrinsicElements {\n${tags}\n    }\n  }\n}`,
  },
  vue: {
    imports: "import type { HTMLAttributes, PublicProps } from 'vue';",
    handlerName: (event) => `on${pascalCase(event)}`,
    typeOf: (name) =>
      `new () => ${name} & { $props: Omit<HTMLAttributes, keyof ${name}Props> & PublicProps & ${name}Props }`,
    declare: (tags) => `declare module 'vue' {\n  interface GlobalComponents {\n${tags}\n  }\n}`,
  },
  svelte: {
    imports: "import type { HTMLAttributes } from 'svelte/elements';",
    handlerName: (event) => `on${event}`,
    typeOf: (name) => `Omit<HTMLAttributes<${name}>, keyof ${name}Props> & ${name}Props`,
    declare: (tags) => `declare module 'svelte/elements' {\n  interface SvelteHTMLElements {\n${tags}\n  }\n}`,
  },
};

/** A declaration file for each framework, by name. */
export function frameworkTypings({ elements }) {
  return Object.entries(FRAMEWORKS).map(([framework, { imports, handlerName, typeOf, declare }]) => {
    const parts = [
      [imports, ...elements.map(({ name, entry }) => `import type { ${name} } from './${entry.name}.js';`)].join('\n'),
      ...elements.map((element) => propsOf(element, handlerName)),
      declare(elements.map(({ tag, name }) => `    '${tag}': ${typeOf(name)};`).join('\n')),
      'export {};\n',
    ];
    return [framework, parts.join('\n\n')];
  });
}
