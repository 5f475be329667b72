// Starts each example as it nears the screen. Started together, the first would wait for all the others.
import '@heat-map/heat-map';
import '@heat-map/controls';
import '@heat-map/facets';
import '@heat-map/formats';
import '@heat-map/layers';
import '@heat-map/panels';
import '@heat-map/shapes';
import '@heat-map/surface';
import scripts from 'virtual:example-scripts';

function start(stage: HTMLElement): void {
  const template = stage.querySelector('template') as HTMLTemplateElement;
  stage.replaceChildren(document.importNode(template.content, true));
  void scripts[stage.dataset.example ?? '']?.();
}

const observer = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting) continue;
      observer.unobserve(target);
      start(target as HTMLElement);
    }
  },
  { rootMargin: '100% 0px' },
);
for (const stage of document.querySelectorAll('.live')) observer.observe(stage);
