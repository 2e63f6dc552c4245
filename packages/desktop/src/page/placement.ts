import type { Placement } from '@retro-sgi/gl/host';

const STEPS = 8;

function overlap(a: Placement, b: Placement): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, width) * Math.max(0, height);
}

/** The place within an area where a window hides least of the others. Hiding one whole counts for most. */
export function clearestPlace(window: Placement, others: readonly Placement[], area: Placement): Placement {
  const { width, height } = window;
  const cost = (place: Placement): number =>
    others.reduce((sum, other) => sum + (overlap(place, other) / (other.width * other.height)) ** 2, 0);
  const places = Array.from({ length: (STEPS + 1) ** 2 }, (_, at) => ({
    width,
    height,
    x: Math.round(area.x + (Math.max(0, area.width - width) * (at % (STEPS + 1))) / STEPS),
    y: Math.round(area.y + Math.max(0, area.height - height) * (1 - Math.floor(at / (STEPS + 1)) / STEPS)),
  }));
  return places.reduce((best, place) => (cost(place) < cost(best) ? place : best), window);
}
