import type { CSSResult, ReactiveElement } from '@lit/reactive-element';

/** For `adoptedCallback`. A style sheet belongs to one document, and is dropped when its element moves to another. */
export function adoptStyles(element: ReactiveElement): void {
  const view = element.ownerDocument.defaultView;
  if (!view || !element.shadowRoot) return;
  element.shadowRoot.adoptedStyleSheets = (element.constructor as typeof ReactiveElement).elementStyles.map(
    (styles) => {
      const sheet = new view.CSSStyleSheet();
      sheet.replaceSync((styles as CSSResult).cssText);
      return sheet;
    },
  );
}
