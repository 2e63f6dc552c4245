/* Reads and writes what an IRIS would, and treats pixels as bytes. */
#include <stdio.h>
#include <gl.h>
#include <vect.h>

struct header { long magic; short count; unsigned short kind : 4, level : 12; float scale; double sum; };
struct header model = { 0x01020304, -2, 0xa, 0xbcd, 1.5, -0.1 };
unsigned long picture[128 * 128];

main()
{
    FILE *file = fopen("model.bin", "r");
    struct header header;
    char *memory = (char *)malloc(8), title[8];
    unsigned char *bytes = (unsigned char *)picture;
    long width, height, pixel, i;
    vect a, b;

    if (fread(&header, sizeof header, 1, file) != 1 || header.magic != 0x5423) exit(1);
    fread(memory, 2, sizeof(float), file);
    fread(title, 1, sizeof title, file);
    printf("read %d %d %d %g %g %g %d\n", header.count, header.kind, header.level, header.scale, header.sum, ((float *)memory)[1], getw(file));
    file = fopen("copy.bin", "w");
    fwrite(&model, sizeof model, 1, file);

    prefsize(128, 128);
    winopen("bytes");
    RGBmode();
    gconfig();
    getsize(&width, &height);
    for (i = 0; i < width * height; i++, bytes += 4) { bytes[1] = 0x11; bytes[2] = 0x22; bytes[3] = 0x33; }
    lrectwrite(0, 0, 127, 127, picture);
    lrectread(127, 127, 127, 127, &pixel);
    vset(&a, 1., 2., 3.);
    vadd(&a, &a, &b);
    printf("pixel %06x %g\n", pixel & 0xffffff, b.z);
}
