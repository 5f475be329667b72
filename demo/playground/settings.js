const words = (text) => text.split(' ');
const field = (name) => ({ name, list: 'fields', placeholder: 'field or =formula' });
const choice = (name, options) => ({ name, options: words(options) });
const flag = (name) => ({ name, type: 'checkbox' });
const text = (name, placeholder = '') => ({ name, placeholder });

/** The attributes on offer, by group. One with `only` belongs to that element alone. */
const GROUPS = {
  Chart: [{ name: 'element', options: ['heat-map', 'heat-map-surface'], required: true }, text('heading')],
  Data: [
    field('x'),
    field('y'),
    field('value'),
    choice('aggregate', 'mean count sum min max median'),
    text('x-bins', '20, day, hour-of-day'),
    text('y-bins', '20, day, hour-of-day'),
    choice('layout', 'matrix records'),
    text('skip-rows'),
    text('header-rows'),
    text('label-columns'),
    text('value-columns', 'Jan..Dec'),
    text('missing', '-9999'),
    flag('show-gaps'),
    choice('gridding', 'bin linear nearest'),
    text('date-format', 'dmy, mdy'),
    text('filter', '=[price] > 0'),
  ],
  Colour: [
    choice(
      'palette',
      'viridis inferno magma plasma cividis turbo blues greens greys ylgnbu ylorrd rdbu brbg puor spectral',
    ),
    choice('color-scale', 'linear log symlog sqrt quantile'),
    text('color-min', '0, 2%'),
    text('color-max', '100, 98%'),
    text('palette-steps', '8'),
    choice('interpolation', 'nearest linear'),
    flag('palette-reverse'),
    { ...flag('cell-labels'), only: 'heat-map' },
  ],
  Contours: [
    choice('contours', 'lines dots none'),
    text('contour-step'),
    flag('contour-fill'),
    flag('contour-labels'),
    flag('contour-smooth'),
  ],
  Text: [
    text('x-title'),
    text('y-title'),
    text('legend-title'),
    text('value-format', '0.00, percent'),
    choice('legend', 'gradient table none'),
    choice('legend-position', 'right left top bottom'),
  ],
};

function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function inputFor({ options, required, list, only, ...properties }) {
  const choices = options && [
    ...(required ? [] : [new Option('default', '')]),
    ...options.map((each) => new Option(each)),
  ];
  const input = choices ? create('select', properties, ...choices) : create('input', properties);
  if (list) input.setAttribute('list', list);
  if (only) input.dataset.only = only;
  input.id = `setting-${properties.name}`;
  return create('div', {}, create('label', { htmlFor: input.id }, properties.name), input);
}

export function fillForm(form) {
  for (const [group, settings] of Object.entries(GROUPS))
    form.append(create('fieldset', {}, create('legend', {}, group), ...settings.map(inputFor)));
}

/** The element's name, and its attributes as pairs, in which a bare attribute has the value ''. */
export function readForm(form) {
  const tag = form.elements.element.value;
  for (const input of form.querySelectorAll('[data-only]')) input.disabled = input.dataset.only !== tag;
  const attributes = [...new FormData(form)]
    .filter(([name, value]) => name !== 'element' && value !== '')
    .map(([name, value]) => [name, form.elements[name].type === 'checkbox' ? '' : value]);
  return { tag, attributes };
}

/** Fields and bins that suited one file would be errors in the next. */
export function clearDataSettings(form) {
  for (const { name, type } of GROUPS.Data)
    Object.assign(form.elements[name], type === 'checkbox' ? { checked: false } : { value: '' });
}
