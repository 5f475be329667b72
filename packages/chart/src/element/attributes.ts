import { attributeOf, toNumber } from '@heat-map/core';
import { property } from '@lit/reactive-element/decorators/property.js';

type Decorator = (target: object, name: string) => void;

function attribute(options: Parameters<typeof property>[0]): Decorator {
  return (target, name) => {
    property({ attribute: attributeOf(name), ...options })(target, name);
  };
}

/** An attribute that is kept as written. */
export const text = attribute({});

/** As `text`, for a name that HTML spells with no hyphen. */
export const lowerCase = attribute({ attribute: true });

/** An attribute with an initial value, which comes back when the attribute is removed. */
export const keyword = attribute({ useDefault: true });

/** An attribute that becomes a number if it is one; other text is kept, to be used or warned about. */
export const numeric = attribute({
  converter: (value: string | null) => (Number.isNaN(toNumber(value)) ? value : toNumber(value)),
});

/** An attribute that becomes an object if it is JSON; other text is kept, to be reported. */
export const json = attribute({
  converter: (value: string | null): unknown => {
    try {
      return JSON.parse(value ?? 'null');
    } catch {
      return value;
    }
  },
});

/** An attribute that is on when present. */
export const flag = attribute({ type: Boolean });

/** A property that has no attribute. */
export const scripted = attribute({ attribute: false });
