/* The Font Manager and the Sphere Library. */
#include <gl/gl.h>
#include <gl/sphere.h>
#include <fmclient.h>

int faces;
count(name) char *name; { faces++; }

main()
{
    static float ball[] = { 250, 50, 0, 40 };
    static int kinds[] = { SPH_OCT, SPH_ICOS, SPH_BARY, SPH_CUBE };
    fmfonthandle helvetica, courier;
    fmfontinfo info;
    short x[2], y[2];
    char name[8];
    int i;

    prefsize(300, 100);
    winopen("libraries");
    ortho(-0.5, 299.5, -0.5, 99.5, -50., 50.);
    color(WHITE);
    fminit();
    fmenumerate(count);
    helvetica = fmscalefont(fmfindfont("Helvetica"), 75.);
    courier = fmscalefont(fmfindfont("Courier-Bold"), 15.);
    fmgetfontinfo(courier, &info);
    fmgetfontname(courier, sizeof name, name);
    printf("fonts %d %d %s %ld %g\n", faces, fmfindfont("Runic") == 0, name, info.fixed_width, info.matrix00);
    printf("widths %ld %ld\n", fmgetstrwidth(courier, "iiWW"), fmgetstrwidth(helvetica, "HI"));
    fmsetfont(helvetica);
    cmov2i(10, 10);
    getcpos(x, y);
    fmprstr("H");
    fmrotatepagematrix(90.);
    fmprstr(" ");
    getcpos(x + 1, y + 1);
    printf("moved %d %d %d\npolygons", x[1] - x[0], y[1] - y[0], getfont());

    sphmode(SPH_PRIM, SPH_POLY);
    for (i = 0; i < 4; i++) { sphmode(SPH_TESS, kinds[i]); printf(" %d", sphgnpolys()); }
    printf(" %d\n", sphmode(SPH_DEPTH, SPH_MAXDEPTH + 1));
    backface(TRUE);
    color(RED);
    sphdraw(ball);
    sphobj(1);
    translate(150., 50., 0.);
    scale(20., 20., 20.);
    color(GREEN);
    callobj(1);
}
