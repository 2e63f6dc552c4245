import { beforeEach, describe, expect, test } from 'vitest';
import { count, GL, gl, IDENTITY, open, primitive, sketch } from '../bench.ts';

const dot = (index, x) => {
  gl.color(index);
  gl.pnt2i(x, 0);
};

function drawn(object) {
  gl.czclear(0, 0);
  gl.callobj(object);
  return sketch()[0];
}

describe('objects', () => {
  beforeEach(() => open(8, 1));

  test('record instead of drawing, keep the values of that moment, and nest', () => {
    const point = [0, 0];
    const matrix = [...IDENTITY.slice(0, 12), 2, 0, 0, 1];
    gl.makeobj(1);
    primitive('point', [point]);
    gl.multmatrix(matrix);
    gl.closeobj();
    point[0] = matrix[12] = 5;
    const outer = gl.genobj();
    gl.makeobj(outer);
    gl.color(3);
    for (let copy = 0; copy < 3; copy++) gl.callobj(1);
    gl.callobj(999);
    expect([gl.getopenobj(), gl.getcolor(), count(0)]).toEqual([outer, 0, 8]);
    gl.closeobj();
    expect([outer === 1, drawn(outer), gl.getcolor(), gl.getopenobj()]).toEqual([false, '3.3.3...', 3, -1]);
  });

  test('can be replaced and deleted', () => {
    gl.chunksize(64);
    for (const x of [0, 1]) {
      gl.makeobj(4);
      dot(1, x);
      gl.closeobj();
    }
    gl.compactify(4);
    expect([drawn(4), gl.isobj(4)]).toEqual(['.1......', 1]);
    gl.delobj(4);
    expect([drawn(4), gl.isobj(4)]).toEqual(['........', 0]);
  });

  describe('editing', () => {
    const edit = (changes) => {
      gl.editobj(1);
      changes();
      gl.closeobj();
      return drawn(1);
    };
    beforeEach(() => {
      gl.makeobj(1);
      dot(1, 0);
      gl.maketag(10);
      dot(2, 1);
      gl.maketag(20);
      gl.pnt2i(2, 0);
      gl.closeobj();
    });

    test('editobj appends', () => expect(edit(() => dot(5, 7))).toBe('122....5'));

    test('objinsert adds after a tag', () => {
      expect(
        edit(() => {
          gl.objinsert(20);
          gl.color(4);
        }),
      ).toBe('124.....');
      expect(
        edit(() => {
          gl.objinsert(GL.STARTTAG);
          dot(6, 6);
        }),
      ).toBe('124...6.');
    });

    test('objreplace overwrites call for call, and keeps tags', () => {
      expect(
        edit(() => {
          gl.objreplace(10);
          dot(7, 3);
          gl.pnt2i(4, 0);
        }),
      ).toBe('1..77...');
      expect(
        edit(() => {
          gl.objinsert(20);
          gl.color(8);
        }),
      ).toBe('1..78...');
    });

    test('objdelete removes what lies between two tags', () => {
      expect(edit(() => gl.objdelete(10, 20))).toBe('1.1.....');
      expect(edit(() => gl.objdelete(GL.STARTTAG, GL.ENDTAG))).toBe('........');
    });

    test('newtag counts calls from another tag, and tags come and go', () => {
      const result = edit(() => {
        const tag = gl.gentag();
        expect(gl.istag(tag)).toBe(0);
        gl.newtag(tag, GL.STARTTAG, 3);
        gl.objinsert(tag);
        gl.color(9);
        gl.deltag(10);
        expect([gl.istag(tag), gl.istag(10)]).toEqual([1, 0]);
      });
      expect(result).toBe('199.....');
    });
  });

  test.each(['bbox2', 'bbox2i', 'bbox2s'])('%s prunes the rest of its own object only', (name) => {
    const withBox = (...box) => {
      gl.makeobj(1);
      gl[name](...box);
      dot(1, 0);
      gl.closeobj();
      gl.makeobj(2);
      gl.callobj(1);
      dot(2, 1);
      gl.closeobj();
      return drawn(2).slice(0, 2);
    };
    expect([withBox(2, 2, 0, 0, 5, 1), withBox(2, 2, 20, 0, 25, 1), withBox(6, 2, 0, 0, 5, 1)]).toEqual([
      '12',
      '.2',
      '.2',
    ]);
  });

  test('callfunc runs each time that the object is drawn, and may draw', () => {
    const calls = [];
    gl.makeobj(1);
    gl.callfunc(
      (...args) => {
        calls.push(args);
        dot(args[1], args[2]);
      },
      7,
      3,
    );
    gl.closeobj();
    expect(calls).toEqual([]);
    expect([drawn(1), calls]).toEqual(['...7....', [[2, 7, 3]]]);
  });

  test('one that calls itself, even by way of another, is refused with the cycle', () => {
    for (const [object, next] of [
      [1, 2],
      [2, 1],
    ]) {
      gl.makeobj(object);
      gl.callobj(next);
      gl.callobj(next);
      gl.closeobj();
    }
    expect(() => gl.callobj(1)).toThrow('callobj() found that object 1 calls itself: 1 > 2 > 1.');
  });

  test('nesting has a limit', () => {
    for (let object = 1; object <= 300; object++) {
      gl.makeobj(object);
      gl.callobj(object + 1);
      gl.closeobj();
    }
    expect(() => gl.callobj(1)).toThrow('nested more than 256 deep');
  });
});
