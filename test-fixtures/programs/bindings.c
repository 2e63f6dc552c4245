/* Passes each kind of argument and result between C and IRIS GL, and prints what came back. */
#include <stdio.h>
#include <gl/gl.h>
#include <gl/device.h>
#include <gl/get.h>

static unsigned long pixel(int x, int y)
{
    unsigned long value;
    lrectread(x, y, x, y, &value);
    return value & 0xffffff;
}

static void wipe(void)
{
    cpack(0);
    clear();
}

static void results(void)
{
    Matrix matrix;
    short red, green, blue, value;
    long device;
    char version[12];

    mmode(MVIEWING);
    translate(1.0, 2.0, 3.0);
    rotate(900, 'z');
    getmatrix(matrix);
    printf("matrix %.0f %.0f %.0f\n", matrix[0][1], matrix[3][0], matrix[3][2]);
    rotate(-900, 'z');
    translate(-1.0, -2.0, -3.0);
    ortho2(-0.5, 39.5, -0.5, 39.5);

    RGBcolor(10, 20, 30);
    gRGBcolor(&red, &green, &blue);
    printf("colour %d %d %d\n", red, green, blue);

    qreset();
    qenter(AKEY, -7);
    device = qread(&value);
    printf("event %d %d\n", device == AKEY, value);
    printf("mode %d\n", getdisplaymode() == DMRGB);
    gversion(version);
    printf("version %.2s\n", version);
}

static void vertices(void)
{
    static short a[2] = { 0, 0 };
    static long b[2] = { 10, 0 };
    static double c[3] = { 10.0, 10.0, 0.0 };
    static float d[2] = { 0.0, 10.0 }, green[3] = { 0.0, 1.0, 0.0 };
    static Coord corners[4][2] = { { 20, 20 }, { 30, 20 }, { 30, 30 }, { 20, 30 } };

    wipe();
    c3f(green);
    bgnpolygon();
    v2s(a); v2i(b); v3d(c); v2f(d);
    endpolygon();
    cpack(0xff0000ff);
    polf2(4, corners);
    printf("polygons %06lx %06lx %06lx\n", pixel(8, 8), pixel(25, 25), pixel(15, 15));
}

static void pixels(void)
{
    static unsigned long image[4] = { 0x000011, 0x002200, 0x330000, 0x445566 };
    static float none[] = { TX_MINFILTER, TX_POINT, TX_MAGFILTER, TX_POINT, TX_NULL }, decal[] = { TV_DECAL, TV_NULL };
    static float corner[4][2] = { { 0, 0 }, { 20, 0 }, { 20, 20 }, { 0, 20 } };
    static float place[4][2] = { { 0, 0 }, { 1, 0 }, { 1, 1 }, { 0, 1 } };
    static unsigned long texels[4] = { 0xff0000ff, 0xff00ff00, 0xffff0000, 0xffffffff };
    int i;

    lrectwrite(1, 1, 2, 2, image);
    printf("pixels %06lx %06lx\n", pixel(2, 1), pixel(2, 2));

    texdef2d(1, 4, 2, 2, texels, 0, none);
    tevdef(1, 0, decal);
    texbind(TX_TEXTURE_0, 1);
    tevbind(TV_ENV0, 1);
    bgnpolygon();
    for (i = 0; i < 4; i++) { t2f(place[i]); v2f(corner[i]); }
    endpolygon();
    texbind(TX_TEXTURE_0, 0);
    printf("texture %06lx %06lx %06lx\n", pixel(5, 5), pixel(15, 5), pixel(5, 15));
}

static void lighting(void)
{
    static float material[] = { AMBIENT, 0, 0, 0, DIFFUSE, 1.0, 0.6, 0.2, LMNULL }, toward[3] = { 0, 0, 1 };

    lmdef(DEFMATERIAL, 1, 0, material);
    lmdef(DEFLIGHT, 1, 0, NULL);
    lmdef(DEFLMODEL, 1, 0, NULL);
    lmbind(MATERIAL, 1);
    lmbind(LIGHT0, 1);
    lmbind(LMODEL, 1);
    n3f(toward);
    rectfi(0, 0, 5, 5);
    lmbind(MATERIAL, 0);
    printf("lit %06lx\n", pixel(2, 2));
}

static void surfaces(void)
{
    /* Each point has a fourth number that the strides must step over. */
    static double net[2][2][4] = { { { 0, 0, 0, 9 }, { 0, 20, 0, 9 } }, { { 30, 0, 0, 9 }, { 30, 20, 0, 9 } } };
    static double knots[4] = { 0, 0, 1, 1 };
    static double triangle[4][2] = { { 0, 0 }, { 1, 0 }, { 0, 1 }, { 0, 0 } };

    wipe();
    cpack(0xffffff);
    bgnsurface();
    nurbssurface(4, knots, 4, knots, sizeof net[0], sizeof net[0][0], &net[0][0][0], 2, 2, N_V3D);
    bgntrim();
    pwlcurve(4, &triangle[0][0], sizeof triangle[0], N_P2D);
    endtrim();
    endsurface();
    printf("surface %06lx %06lx %06lx\n", pixel(25, 1), pixel(1, 25), pixel(25, 15));
}

static void text(void)
{
    static Fontchar characters['A' + 1];
    static unsigned short rows[2] = { 0x8000, 0x4000 };

    characters['A'].w = characters['A'].h = 2;
    characters['A'].yoff = -1;
    characters['A'].width = 5;
    defrasterfont(1, 2, 'A' + 1, characters, 2, rows);
    wipe();
    cpack(0xffffff);
    font(1);
    cmov2i(10, 10);
    charstr("AA");
    printf("font %ld %06lx %06lx %06lx\n", strwidth("AAA"), pixel(15, 9), pixel(16, 10), pixel(15, 10));
}

static void selection(void)
{
    short buffer[8];
    long hits;

    initnames();
    gselect(buffer, 8);
    loadname(4);
    pushname(-9);
    rectfi(1, 1, 2, 2);
    hits = endselect(buffer);
    printf("hits %ld: %d %d %d\n", hits, buffer[0], buffer[1], buffer[2]);

    gselect(buffer, 2);
    initnames();
    loadname(1);
    rectfi(1, 1, 2, 2);
    loadname(2);
    rectfi(1, 1, 2, 2);
    printf("overflow %d\n", endselect(buffer) < 0);
}

static int doubled(int value) { return 2 * value; }
static void report(long count, long a, long b) { printf("called %ld %ld %ld\n", count, a, b); }

static void callbacks(void)
{
    long inner = defpup("Small %x5|Large %x21 %f", doubled);
    long outer = defpup("Shapes %t|Size %m|Quit", inner);

    printf("menu %ld\n", dopup(outer));
    makeobj(1);
    callfunc(report, 2, 30, 40);
    closeobj();
    callobj(1);
}

int main(void)
{
    prefsize(40, 40);
    winopen("bindings");
    RGBmode();
    gconfig();
    results();
    vertices();
    pixels();
    lighting();
    surfaces();
    text();
    selection();
    callbacks();
    return 0;
}
