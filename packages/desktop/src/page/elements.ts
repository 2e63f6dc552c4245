export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  parent?: Element,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.className = className;
  parent?.append(element);
  return element;
}

/** Follows a drag that starts on an element. `begin` returns what to do with each offset, in page pixels. */
export function onDrag(element: HTMLElement, begin: () => (right: number, down: number) => void): void {
  element.addEventListener('pointerdown', (start) => {
    if (start.button === 2) return;
    const follow = begin();
    const dragging = new AbortController();
    const options = { signal: dragging.signal };
    element.setPointerCapture(start.pointerId);
    element.addEventListener(
      'pointermove',
      ({ clientX, clientY }) => follow(clientX - start.clientX, clientY - start.clientY),
      options,
    );
    element.addEventListener('lostpointercapture', () => dragging.abort(), options);
  });
}
