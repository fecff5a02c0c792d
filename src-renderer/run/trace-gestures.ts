import type { TimeSpan } from '#shared/warnings';
import type { WindowName } from '#shared/windows';
import type { DragTool, Viewport } from './viewport';

const LEAST_DRAG_PX = 4;
const ZOOM_PER_WHEEL_PX = 0.002;
const KEY_ZOOM = 2;
const KEY_PAN = 0.2;

/** Pointer, wheel and keys on a trace. `area` is the box that the time axis spans. */
export function traceGestures(
  viewport: Viewport,
  area: () => DOMRect,
  window: { name: () => WindowName; set: (span: TimeSpan) => Promise<void> },
) {
  let drag: { tool: DragTool; anchorS: number; startX: number } | null = null;

  const timeAt = ({ clientX }: MouseEvent): number => {
    const { left, width } = area();
    return viewport.view.fromS + ((clientX - left) / width) * viewport.length;
  };

  /** Dragging one edge of the window holds the other, given as `anchorS`. */
  function start(event: PointerEvent, anchorS?: number): void {
    if (event.button > 1) return;
    const tool = anchorS !== undefined ? 'window' : event.shiftKey || event.button === 1 ? 'pan' : viewport.tool;
    drag = { tool, anchorS: anchorS ?? timeAt(event), startX: event.clientX };
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
  }

  function move(event: PointerEvent): void {
    const timeS = timeAt(event);
    viewport.pointerS = timeS;
    if (!drag) return;
    if (drag.tool === 'pan') return viewport.pan(drag.anchorS - timeS);
    if (!viewport.dragged && Math.abs(event.clientX - drag.startX) < LEAST_DRAG_PX) return;
    const ends = [drag.anchorS, timeS].map((end) => (drag?.tool === 'window' ? viewport.tidy(end) : end));
    viewport.dragged = {
      tool: drag.tool,
      window: window.name(),
      span: { fromS: Math.min(...ends), toS: Math.max(...ends) },
    };
  }

  function abandon(): void {
    drag = null;
    viewport.dragged = null;
  }

  async function finish(): Promise<void> {
    const { dragged } = viewport;
    drag = null;
    try {
      if (dragged?.tool === 'zoom') viewport.show(dragged.span);
      else if (dragged && dragged.span.toS > dragged.span.fromS) await window.set(dragged.span);
    } finally {
      viewport.dragged = null;
    }
  }

  function wheel(event: WheelEvent): void {
    const page = (event.currentTarget as Element).closest('.page-body');
    const sideways = Math.abs(event.deltaX) > Math.abs(event.deltaY);
    // Where there are more traces than fit, the plain wheel scrolls through them. A pinch arrives with Ctrl.
    if (!sideways && !event.ctrlKey && !event.metaKey && page && page.scrollHeight > page.clientHeight) return;
    event.preventDefault();
    if (sideways) viewport.pan((event.deltaX / area().width) * viewport.length);
    else viewport.zoom(Math.exp(event.deltaY * ZOOM_PER_WHEEL_PX), timeAt(event));
  }

  const KEYS: Record<string, () => void> = {
    '+': () => viewport.zoom(1 / KEY_ZOOM),
    '=': () => viewport.zoom(1 / KEY_ZOOM),
    '-': () => viewport.zoom(KEY_ZOOM),
    '0': () => viewport.show(null),
    ArrowLeft: () => viewport.pan(-KEY_PAN * viewport.length),
    ArrowRight: () => viewport.pan(KEY_PAN * viewport.length),
    Escape: abandon,
  };

  function key(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || !Object.hasOwn(KEYS, event.key)) return;
    event.preventDefault();
    KEYS[event.key]();
  }

  return { start, move, finish, abandon, wheel, key };
}
