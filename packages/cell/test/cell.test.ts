import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Cell, CellError, Texture } from '../src/index.ts';
import { tcl } from './script.ts';

const close = (values) => values.map((value) => expect.closeTo(value, 9));

describe('a turned hierarchy', () => {
  // The arm's x, y and z lie along -z, y and x. The hand's lie along the arm's y, -x and z: so along y, z and x.
  const cell = new Cell();
  cell.create('arm', 'cylinder', { position: [1, 2, 3], fwd: [2, 0, 0], height: 4, baseradius: 1, topradius: 0.5 });
  cell.create('hand', 'polygon', {
    parent: 'arm',
    position: [1, 0, 4],
    up: [-1, 0, 5],
    vertices: [
      [0, 0, 0],
      [3, 0, 0],
      [0, 5, 2],
    ],
  });
  cell.create('ring', 'disk', { parent: 'hand', position: [0, 0, 10], fwd: [0, 3, 4], outerradius: 5, visible: false });
  cell.create('ball', 'sphere', { fwd: [1, 1, 1], position: [0, 0, -7], radius: 2 });

  test('has the boxes that are worked out by hand', () => {
    expect(cell.bbox('arm')).toEqual(close([1, 1, 2, 5, 3, 4]));
    expect(cell.bbox('hand')).toEqual(close([5, 2, 2, 7, 5, 7]));
    // Its centre is (15, 2, 2) and its normal (0.8, 0, 0.6).
    expect(cell.bbox('ring')).toEqual(close([12, -3, -2, 18, 7, 6]));
    expect(cell.extent('arm')).toEqual(close([1, -3, -2, 18, 7, 7]));
    expect(cell.extent('ball')).toEqual(close([-2, -2, -9, 2, 2, -5]));
  });

  test('converts points by one step', () => {
    expect(cell.convert('arm', [1, 2, 3])).toEqual(close([4, 4, 2]));
    expect(cell.convert('hand', [1, 2, 3])).toEqual(close([-1, 1, 7]));
  });
});

test('any frame keeps lengths', () => {
  const vector = fc.tuple(...Array(3).fill(fc.integer({ min: -9, max: 9 })));
  const property = fc.property(vector, vector, vector, (fwd, up, point) => {
    fc.pre([0, 1, 2].some((axis) => fwd[axis] * up[(axis + 1) % 3] !== fwd[(axis + 1) % 3] * up[axis]));
    const cell = new Cell();
    expect(Math.hypot(...cell.convert(cell.create('m', 'point', { fwd, up }), point))).toBeCloseTo(
      Math.hypot(...point),
      9,
    );
  });
  fc.assert(property, { seed: 1996 });
});

test('values are copied in, and cannot be changed from outside', () => {
  const cell = new Cell();
  const vertices = [[1, 2, 3]];
  cell.create('m', 'point', { vertices });
  vertices[0][0] = 9;
  expect(() => cell.modelcget('m', 'vertices')[0].push(1)).toThrow(TypeError);
  expect(cell.bbox('m')).toEqual([1, 2, 3, 1, 2, 3]);
});

test('errors count from 0 and have no dash in TypeScript', () => {
  const make = () => new Cell().create('m', 'line', { vertices: [[0, 0, 0]], lines: [[0, 1]] });
  expect(make).toThrow(CellError);
  expect(make).toThrow('model "m", option lines: vertex 1 is out of range: it must be from 0 to 0');
  expect(() => new Texture({ width: 3, height: 1, pixels: [] })).toThrow(/width is 3.*power of two/);
});

describe('the commands', () => {
  const START =
    'cell create c; c create a polygon -vertices {{0 0 0} {1 0 0} {0 1 0}} -surfaces {{1 2 3}}; c create {b 1} sphere -parent a';
  const answer = (script) => tcl(`${START}\nputs -nonewline [${script}]\nexit`);

  test.each([
    ['cell types', 'line point polygon cylinder disk sphere'],
    ['cell create d; c destroy; list [cell list] [info commands c]', 'd {}'],
    ['list [c list] [c children a] [c type {b 1}]', '{a {b 1}} {{b 1}} sphere'],
    ['c configure -epsilon 0.5; c cget -epsilon', '0.5'],
    [
      'list [c modelcget a -surfaces] [c modelcget a -visible] [c modelcget a -specular] [c modelcget a -parent]',
      '{{1 2 3}} 1 {0 0 0 0} {}',
    ],
    [
      'c modelconfigure a -pos {1 2 3}; list [c bbox a] [c extent a] [c convert a {1 1 1}]',
      '{1 2 3 2 3 3} {0 1 2 2 3 4} {2 3 4}',
    ],
    ['c create e point; list [c bbox e] [c extent e]', '{} {}'],
    [
      'c setv a absolute {1 5 {} 7} {2 {} {} 1}; c setv a offset {{1 1 1 {}} {3 0 0 -1}}; c modelcget a -vertices',
      '{6 1 7} {1 0 1} {0 1 -1}',
    ],
    ['c delete a; list [c list] [c modelcget {b 1} -parent]', '{{b 1}} {}'],
    [
      'texture create data 1 1 0 {{1 2 3}}; texture create data 3 3 1 [lrepeat 9 {0 0 0}]; texture destroy 1; texture list',
      '2',
    ],
    ['c modelconfigure a {*}[c modelconfigure a]; c bbox a', '0 0 0 1 1 0'],
  ])('%s', (script, expected) => {
    expect(answer(script)).toMatchObject({ stdout: expected, stderr: '' });
  });

  test.each([
    ['-colour {1 0 0}', /^model "a": unknown option "-colour"; the options are -ambient, -average, .*-visible$/],
    ['-parent {b 1}', /^model "a", option -parent: .*cycle/],
    ['-parent a', /^model "a", option -parent: .*cycle/],
    ['-parent z', /^model "a", option -parent: there is no model "z"/],
    ['-surfaces {{0 1 2}}', /^model "a", option -surfaces: vertex 0 is out of range: it must be from 1 to 3/],
    ['-vertices {{0 0 0}}', /^model "a", option -surfaces: vertex 2 is out of range/],
    ['-normals {{2 {}}}', /^model "a", option -normals: surface 2 is out of range/],
    ['-normals {{1 {{0 0 1}}}}', /^model "a", option -normals: surface 1 has 3 vertices, but 1 normals/],
    ['-fwd {0 2 0}', /^model "a", option -fwd: .* is parallel to -up/],
    ['-up {0 0 1e-9}', /^model "a", option -up: .*null vector/],
    ['-color {2 0 0}', /^model "a", option -color: expected a number from 0 to 1, but got 2/],
    ['-position {1 2}', /^model "a", option -position: expected 3 numbers/],
    ['-position {1 2 Inf}', /^model "a", option -position: expected a number/],
    ['-cull some', /^model "a", option -cull: expected one of none, front, back, both/],
    [
      '-textures {{1 7 3 decal repeat repeat linear linear {0 0 0} {}}}',
      /^model "a", option -textures: there is no texture "7"/,
    ],
    ['-visible', /^model "a", option -visible: the value is missing/],
  ])('%s is refused, and changes nothing', (options, message) => {
    const { stdout } =
      answer(`set before [c modelconfigure a]; catch {c modelconfigure a -emissive {1 1 1} ${options}} message
      format %d%s [string equal $before [c modelconfigure a]] $message`);
    expect([stdout[0], stdout.slice(1)]).toEqual(['1', expect.stringMatching(message)]);
  });

  test('a failed setv, create or viewport leaves nothing behind', () => {
    const attempts = [
      'c setv a absolute {1 9 9 9} {4 0 0 0}',
      'c create x disk -innerradius 2',
      'c create a disk',
      'viewport create .v -lights [lrepeat 9 {}]',
    ];
    const { stdout } = answer(
      `list ${attempts.map((each) => `[catch {${each}}]`).join(' ')} [c bbox a] [c list] [info commands .v]`,
    );
    expect(stdout).toBe('1 1 1 1 {0 0 0 1 1 0} {a {b 1}} {}');
  });
});

test('a chain of 10,000 models is measured, drawn, and kept from closing', () => {
  const { stdout, pixel } = tcl(`cell create c; c create 0 sphere -radius 500
    for {set i 1} {$i < 10000} {incr i} { c create $i point -parent [expr {$i - 1}] -position {0.1 0 0} -vertices {{0 0 0}} }
    puts "[format %.1f [lindex [c extent 0] 3]] [catch {c modelconfigure 0 -parent 9999}]"`);
  expect([stdout, pixel(200, 240)[0] > 150]).toEqual(['999.9 1\n', true]);
});

describe('viewports', () => {
  const SCENE =
    'cell create c; c create far disk -outerradius 2; c create near sphere -position {1 0 1} -radius 0.5 -color {1 0 0}\n';
  const VIEW = '-cell c -projection parallel -width 60 -height 60 -minu -3 -maxu 3 -minv -3 -maxv 3';
  const at =
    (x, y, window = 0) =>
    (windows) => [{ type: 'pointer', x: windows[window].x + x, y: windows[window].y + y }];
  const button =
    (down, device = 103) =>
    () => [{ type: 'button', device, down }];

  test('show one cell each in its own way, and follow its changes', () => {
    const { pixel, pictures } = tcl(`${SCENE}viewport create .a ${VIEW}; viewport create .b ${VIEW} -vup {0 -1 0}
      update; after 50 {c modelconfigure near -shading none -color {0 1 0}}`);
    expect([pixel(40, 30, pictures[0]), pixel(20, 30, pictures[1])]).toEqual([
      [0, 255, 0],
      [0, 255, 0],
    ]);
  });

  test('tell which model is in front where a click lands', () => {
    const events = [
      [40, 30],
      [20, 30],
      [2, 2],
    ].flatMap(([x, y]) => [at(x, y), button(true), button(false)]);
    const { stdout } = tcl(
      `${SCENE}proc hit {model} { puts <$model> }; viewport create .a ${VIEW} -command hit; puts [.a pick 41 31]`,
      { events },
    );
    expect(stdout).toBe('near\n<near>\n<far>\n<>\n');
  });

  test('turn with a drag, zoom with the middle button, and hear keys', () => {
    const drag = (device) => [at(30, 30), button(true, device), at(45, 45), button(false, device)];
    const report = 'proc key {key} { puts "$key [.a cget -vpn] [.a cget -maxu]" }';
    const { stdout } = tcl(`${SCENE}${report}; viewport create .a ${VIEW} -keycommand key`, {
      events: [...drag(103), ...drag(102), () => [{ type: 'character', code: 120 }]],
    });
    const [key, x, y, , maxu] = stdout.split(' ');
    expect([key, x < -0.3, y - x, Number(maxu)]).toEqual([
      'x',
      true,
      expect.closeTo(0),
      expect.closeTo(3 / Math.SQRT2),
    ]);
  });

  test('come by themselves, lit and fitted, however large the models', () => {
    const { pixel } = tcl('cell create c; c create m sphere -radius 1e4 -position {5e6 0 0}');
    expect([pixel(240, 240)[0] > 205, pixel(340, 240)[0] > 50, pixel(440, 240)[0]]).toEqual([true, true, 0]);
  });

  test('take a texture from a photo, whose first row is t = 0', () => {
    const files = { 'a.ppm': Buffer.from('P6 # two rows\n2 2 255\n\0\0\0\xff\0\0\0\0\0\0\0\xff', 'latin1') };
    const { pixel } = tcl(
      `cell create c; set t [texture create image 1 0 1 2 0 [image create photo -file a.ppm]]
      c create m polygon -vertices {{-3 -3 0} {3 -3 0} {3 3 0} {-3 3 0}} -surfaces {{1 2 3 4}} -usetexture 1 \\
        -textures [list [list 1 $t 3 decal clamp clamp nearest nearest {0 0 0} {{0 0} {1 0} {1 1} {0 1}}]]
      viewport create .a ${VIEW}`,
      { files },
    );
    expect([pixel(30, 10), pixel(30, 50)]).toEqual([
      [255, 0, 0],
      [0, 0, 255],
    ]);
  });
});
