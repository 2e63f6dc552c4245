/* Passes each kind of argument and result between C and libgutil, and prints what came back. */
#include "gl.h"
#include "image.h"
#include "vect.h"
#include "rct.h"
#include "hist.h"
#include "port.h"
#include "lum.h"
#include "gfxmach.h"
#include "dispimg.h"

IMAGE *iopen();
unsigned long *longimagedata();
static IMAGE *source;
static int calls;

static vectors()
{
    vect *a = vnew(), *b;
    float three[4], matrix[4][4], quaternion[4], x, y, z;

    vset(a, 1.0, 2.0, 2.0);
    b = vclone(a);
    b->x = 0;
    vcross(a, b, a);
    printf("vect %d %g %g %g %g\n", sizeof(vect), a->x, a->y, a->z, vdot(b, b));
    three[3] = 7;
    vset(three, 3, 4, 0);
    vnormal(three);
    printf("three %.1f %g, ", three[0], three[3]);
    vprint(b);

    trackball(quaternion, 0.0, 0.0, 0.4, 0.0);
    build_rotmatrix(matrix, quaternion);
    invertmat(matrix, matrix);
    xformpnt(matrix, 0.0, 0.0, 1.0, &x, &y, &z);
    printf("matrix %.3f %.3f\n", x, z);
    memset(matrix, 0, sizeof matrix);
    invertmat(matrix, matrix);
    free(a);
}

static colours()
{
    float h, s, v, fr, fg, fb;
    int r, g, b, c, m, y, k;

    setcolorsys(COLORSYS_HSV);
    fromrgb(0.0, 0.5, 0.0, &h, &s, &v);
    rgb_to_irgb(1.0, 0.5, 0.0, &r, &g, &b);
    rgb_to_irgb(1.0, 0.5, 0.0, &fr, &fg, &fb);
    rgb_to_cmyk(200, 100, 0, &c, &m, &y, &k, 0);
    printf("colour %.3f %g %g, %d %g, %d %d %d %d, %d\n", h, s, v, g, fg, c, m, y, k, ILUM(255, 0, 0));
}

static count() { calls++; }

static others()
{
    static unsigned short values[] = { 0, 3, 3 };
    static short sum[] = { 1, 2 }, row[] = { -10, 20 };
    char word[8];
    rct *r = rctnew(), other;
    histogram *levels = newhist(0, 3, 2);

    rctset(r, 5, 6, 1, 2);
    rctsize(&other, 4, 0, 9, 3);
    printf("rct %d", rctinter(r, &other, r));
    printf(" %d %d %d %d\n", r->xmin, r->ymin, r->xmax, r->ymax);
    rctfree(r);
    addtohist(levels, values, 3);
    printf("hist %d %ld %ld\n", levels->nbuckets, levels->bucket[0], levels->bucket[1]);
    freehist(levels);
    accrow(sum, row, 2, 2);
    strcpy(word, "IRIS");
    strtolower(word);
    cleartime();
    delay(2.0);
    timefunc(count, 3);
    printf("misc %d %d %s %.1f %d %d\n", sum[0], sum[1], word, gettime(), calls, gfxmachine() == MACH4DVGX);
    tpercentfile(stdout);
    tpercentdone(6.0);
    printf(" %d\n", dosystem("touch ran"));
}

static getfunc(row, y) short *row; { getbwrow(source, row, y); }

static images()
{
    static short row[2];
    unsigned char bytes[3];
    IMAGE *made = iopen("made.rgb", "w", RLE(1), 3, 2, 2, 3);
    DISPIMAGE *region;
    FILE *page;
    int y, z, width, height;

    for (y = 0; y < 2; y++) for (z = 0; z < 3; z++) {
        row[0] = 10 + 100 * y + z;
        row[1] = 200;
        putrow(made, row, y, z);
    }
    printf("written %d %ld %ld %d\n", sizeof(IMAGE), made->min, made->max, getrow(made, row, 0, 0));
    strcpy(made->name, "four");
    iclose(made);

    source = iopen("made.rgb", "r");
    bytes[2] = 99;
    getbwrow(source, bytes, 0);
    sizeofimage("made.rgb", &width, &height);
    printf("read %s %d %d %d %08lx, %d %d %d\n", source->name, source->zsize, ISRLE(source->type), width,
        longimagedata("made.rgb")[2], bytes[0], bytes[1], bytes[2]);
    page = fopen("made.ps", "w");
    tobwps(page, getfunc, 0, 8, 2, 2);
    fprintf(page, "showpage\n");

    prefsize(4, 4);
    winopen("gutil");
    pseudorgb();
    region = makedisprgn(source, 0, 0, 0, 1, 0, 0, 0);
    drawimage(region, 3, 1);
    savewindow("saved.rgb");
    printf("region %d %d %d\n", region->type == RGBIMG, region->ysize, iopen("none.rgb", "r") == NULL);
    putrow(iopen("unclosed.bw", "w", VERBATIM(1), 1, 2, 1, 1), row, 0, 0);
}

static handler(message) char *message; { printf("handled %s", message); }

main()
{
    vectors();
    colours();
    others();
    images();
    i_seterror(handler);
    longimagedata("none.rgb");
    i_seterror(0);
    longimagedata("made.ps");
    return 0;
}
