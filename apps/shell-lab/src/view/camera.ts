import * as gl from '@retro-sgi/gl';
import { add_quats, axis_to_quat, build_rotmatrix, trackball } from '@retro-sgi/gutil';
import type { Mesh } from '@retro-sgi/shell';

const FIELD_OF_VIEW = 30;
const MAX_ZOOM = 1000;

function turnAboutX(degrees: number): number[] {
  const quaternion = [0, 0, 0, 1];
  axis_to_quat({ x: 1, y: 0, z: 0, w: 0 }, (degrees * Math.PI) / 180, quaternion);
  return quaternion;
}

/** Where the shell is seen from. Lengths are in radii of the shell that was last fitted. */
export class Camera {
  private orientation = [0, 0, 0, 1];
  private centre = [0, 0, 0];
  private radius = 1;
  private zoom = 1;
  private spin = 0;
  private lift = 0;
  private isFlat = false;

  /** A shell that is coiled in a plane is best seen from above, and any other from the side. */
  fit({ positions }: Mesh, turnsToo = true): void {
    const extent = (axis: number, pick: typeof Math.min): number =>
      positions.reduce((most, value, index) => (index % 3 === axis ? pick(most, value) : most), positions[axis]);
    const [low, high] = [Math.min, Math.max].map((pick) => [0, 1, 2].map((axis) => extent(axis, pick)));
    this.centre = low.map((value, axis) => (value + high[axis]) / 2);
    this.radius = Number.MIN_VALUE;
    for (let at = 0; at < positions.length; at += 3) {
      this.radius = Math.max(
        this.radius,
        Math.hypot(
          positions[at] - this.centre[0],
          positions[at + 1] - this.centre[1],
          positions[at + 2] - this.centre[2],
        ),
      );
    }
    this.isFlat = high[2] > -0.4 * low[2] && high[2] - low[2] < 0.6 * Math.max(high[0] - low[0], high[1] - low[1]);
    Object.assign(this, { zoom: 1, lift: 0 });
    if (turnsToo) this.reset();
  }

  reset(): void {
    Object.assign(this, {
      orientation: turnAboutX(this.isFlat ? 25 : 78),
      zoom: 1,
      lift: 0,
      spin: this.isFlat ? 0 : 200,
    });
  }

  /** The points run from -1 to 1 across the view. */
  drag(fromX: number, fromY: number, toX: number, toY: number): void {
    const step = [0, 0, 0, 1];
    trackball(step, fromX, fromY, toX, toY);
    add_quats(step, this.orientation, this.orientation);
  }

  zoomBy(factor: number): void {
    this.zoom = Math.min(Math.max(this.zoom * factor, 1 / MAX_ZOOM), MAX_ZOOM);
  }

  turnAboutZ(degrees: number): void {
    this.spin += degrees;
  }

  moveAlongZ(share: number): void {
    this.lift += share / this.zoom;
  }

  apply(aspect: number): void {
    const distance = 1.15 / Math.sin((FIELD_OF_VIEW * Math.PI) / 360) / Math.min(1, aspect) / this.zoom;
    gl.perspective(10 * FIELD_OF_VIEW, aspect, distance / 20, distance + 100);
    const rotation: number[] = [];
    build_rotmatrix(rotation, this.orientation);
    gl.translate(0, 0, -distance);
    gl.multmatrix(rotation);
    gl.rot(this.spin, 'z');
    gl.translate(0, 0, this.lift);
    gl.scale(1 / this.radius, 1 / this.radius, 1 / this.radius);
    gl.translate(-this.centre[0], -this.centre[1], -this.centre[2]);
  }
}
