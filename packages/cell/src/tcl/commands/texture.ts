// The `texture` command, and enough of Tk's `image` to give it a photo.
import { toLatin1 } from '@retro-sgi/gutil/text';
import { decodeImage, toPixels } from '@retro-sgi/image';
import { list, number, tuple } from '../../shapes.ts';
import { Texture, type TextureImage } from '../../texture.ts';
import { fail, oneOf } from '../errors.ts';
import { readFile } from '../host.ts';
import { type Command, ensemble } from '../interpreter.ts';
import { formatList } from '../lists.ts';
import { toInteger } from '../numbers.ts';
import type { Stage } from '../stage.ts';
import { parseValue } from '../values.ts';

interface Photo {
  readonly width: number;
  readonly height: number;
  /** From 0 to 255. Rows are counted from the top. */
  at(x: number, y: number, channel: number): number;
}

function readPhoto(bytes: Uint8Array, path: string): Photo {
  const start = toLatin1(bytes.subarray(0, 1024));
  const [header, kind, ...sizes] = /^P([56])(?:\s|#.*\n)+(\d+)(?:\s|#.*\n)+(\d+)(?:\s|#.*\n)+255\s/.exec(start) ?? [];
  if (header) {
    const [width, height, depth] = [...sizes.map(Number), kind === '6' ? 3 : 1];
    if (bytes.length < header.length + width * height * depth) fail(`${path} is cut short`);
    return { width, height, at: (x, y, channel) => bytes[header.length + depth * (y * width + x) + (channel % depth)] };
  }
  try {
    const image = decodeImage(bytes);
    const [width, height, pixels] = [image.xsize, image.ysize, toPixels(image)];
    return { width, height, at: (x, y, channel) => (pixels[(height - 1 - y) * width + x] >> (8 * channel)) & 255 };
  } catch (error) {
    return fail(`${path} is neither a binary PPM file nor an SGI image: ${(error as Error).message}`);
  }
}

export function textureCommands(stage: Stage): Record<string, Command> {
  const photos = new Map<string, Photo>();
  const photo = (name: string): Photo => photos.get(name) ?? fail(`image "${name}" doesn't exist`);
  let [textureCount, photoCount] = [0, 0];
  function add(image: TextureImage): number {
    const texture = new Texture(image);
    stage.textures.set(String(++textureCount), texture);
    return textureCount;
  }

  const texture = ensemble('texture', {
    'create data|image ?arg ...?': ensemble('texture create', {
      'data width height border pixels'(args) {
        const [width, height, border] = args.slice(0, 3).map(toInteger);
        return add({
          width,
          height,
          border,
          pixels: parseValue(list(tuple(number())), args[3], stage) as TextureImage['pixels'],
        });
      },
      'image x y width height border photo'(args) {
        const [left, top, width, height, border] = args.slice(0, 5).map(toInteger);
        const from = photo(args[5]);
        if (Math.min(left, top, width, height) < 0 || left + width > from.width || top + height > from.height)
          fail(
            `${width} x ${height} pixels from ${left}, ${top} do not fit in an image of ${from.width} x ${from.height}`,
          );
        const pixels = new Uint8Array(3 * width * height).map((_, at) =>
          from.at(left + (Math.floor(at / 3) % width), top + Math.floor(at / 3 / width), at % 3),
        );
        return add({ width, height, border, pixels });
      },
    }),
    'destroy id'([id]) {
      (stage.find('texture', id) as Texture).destroy();
      stage.textures.delete(id);
    },
    list: () => formatList([...stage.textures.keys()]),
  });

  const image = ensemble('image', {
    'create photo ?name? -file path'(args) {
      const [option, path] = args.slice(-2);
      oneOf(args[0], ['photo'], 'image type');
      oneOf(option, ['-file'], 'option');
      const name = args.length > 3 ? args[1] : `image${++photoCount}`;
      photos.set(name, readPhoto(readFile(stage.host, path), path));
      return name;
    },
    'width name': ([name]) => photo(name).width,
    'height name': ([name]) => photo(name).height,
    'delete name': ([name]) => void (photo(name) && photos.delete(name)),
  });
  return { texture, image };
}
