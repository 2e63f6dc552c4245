// libtess ships no types. This is the part that triangulate.ts uses.
declare module 'libtess' {
  class GluTesselator {
    gluTessProperty(which: number, value: number): void;
    gluTessNormal(x: number, y: number, z: number): void;
    gluTessCallback(which: number, callback: (...args: never[]) => unknown): void;
    gluTessBeginPolygon(data: null): void;
    gluTessBeginContour(): void;
    gluTessVertex(position: number[], data: unknown): void;
    gluTessEndContour(): void;
    gluTessEndPolygon(): void;
  }

  const libtess: {
    GluTesselator: typeof GluTesselator;
    gluEnum: Record<string, number>;
    windingRule: Record<string, number>;
  };
  export default libtess;
}
